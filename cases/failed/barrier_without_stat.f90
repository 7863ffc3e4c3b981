! SYNC ALL without STAT= ends the program in error when an image has failed.
! standard: 2018
! requires: failed.no-stat
! images: 2 3
! optional: failed-images
! status: error
program barrier_without_stat
  implicit none
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) fail image
  sync all
  print '(a)', 'not reached'
end program
