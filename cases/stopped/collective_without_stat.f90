! A collective without STAT ends the program in error when an image has stopped.
! standard: 2018
! requires: stopped.no-stat
! images: 2
! status: error
program collective_without_stat
  implicit none
  integer :: total
  integer :: me
  me = this_image()
  if (me == 2) stop
  total = 1
  call co_sum(total)
  print '(a)', 'not reached'
end program
