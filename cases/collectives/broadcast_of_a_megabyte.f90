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
  integer :: me, i
  me = this_image()
  allocate (values(length))
  do i = 1, length
    values(i) = i*me
  end do
  call co_broadcast(values, 2)
  do i = 1, length
    if (values(i) /= 2*i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
