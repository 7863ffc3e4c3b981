! CO_BROADCAST copies an array that is too large to pass in one piece.
! standard: 2018
! requires: collectives.broadcast
! images: 2
! out: done
program broadcast_of_a_megabyte
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  integer, parameter :: length = 131075
  real(real64), allocatable :: values(:)
  integer :: me
  me = this_image()
  allocate (values(length))
  values = me
  values(1) = -me
  values(length) = 10*me
  call co_broadcast(values, 2)
  if (values(1) /= -2 .or. values(length) /= 20) error stop 1
  if (count(values == 2) /= length - 2) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
