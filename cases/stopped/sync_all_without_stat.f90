! SYNC ALL without STAT= ends the program in error when an image has stopped.
! standard: 2008
! requires: stopped.no-stat
! images: 2 3
! status: error
program sync_all_without_stat
  implicit none
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) stop
  sync all
  print '(a)', 'not reached'
end program
