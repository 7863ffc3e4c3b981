! A long array is broadcast to its last element.
! standard: 2018
! requires: collectives.broadcast
! images: 2 3
! out: done
program broadcast_long_array
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64), allocatable :: row(:)
  integer :: me, i
  me = this_image()
  allocate (row(20011))
  do i = 1, size(row)
    row(i) = i*me
  end do
  call co_broadcast(row, 2)
  do i = 1, size(row)
    if (row(i) /= 2*i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
