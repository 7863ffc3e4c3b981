! A collective without STAT ends the program in error when an image has failed.
! standard: 2018
! requires: failed.no-stat failed.collective
! images: 2
! optional: failed-images
! status: error
program collective_without_stat
  implicit none
  integer :: token
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  token = 1
  call co_broadcast(token, 1)
  print '(a)', 'not reached'
end program
