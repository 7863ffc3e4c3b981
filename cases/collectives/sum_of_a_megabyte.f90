! CO_SUM adds an array that is too large to pass in one piece.
! standard: 2018
! requires: collectives.sum
! images: 3
! out: done
program sum_of_a_megabyte
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer, parameter :: length = 131075
  integer(int64), allocatable :: values(:)
  integer :: me
  me = this_image()
  allocate (values(length))
  values = 0
  values(1) = me
  values(length/2) = 10*me
  values(length) = 100*me
  call co_sum(values)
  if (values(1) /= 6 .or. values(length/2) /= 60 .or. values(length) /= 600) error stop 1
  if (count(values /= 0) /= 3) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
