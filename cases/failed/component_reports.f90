! STAT= in the selector of an allocatable component reports a failed image.
! standard: 2018
! requires: failed.selector components.allocatable
! images: 2
! optional: failed-images
! out: done
program component_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: copy
  integer :: me, stat
  me = this_image()
  mine%items = [1, 2]
  sync all
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  copy = mine[2, stat=stat]%items(1)
  if (stat /= stat_failed_image) error stop 1
  stat = 0
  mine[2, stat=stat]%items(2) = 5
  if (stat /= stat_failed_image) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
