! IMAGE_STATUS takes an array of image indices.
! standard: 2018
! requires: stopped.inquiry
! images: 2
! out: done
program status_is_elemental
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: states(3)
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  states = image_status([2, 1, 2])
  if (any(states /= [stat_stopped_image, 0, stat_stopped_image])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
