! A long array of odd length is summed to its last element.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program sum_long_array
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer, parameter :: length = 40001
  integer(int64), allocatable :: row(:)
  integer :: me, n, i
  me = this_image()
  n = num_images()
  allocate (row(length))
  do i = 1, length
    row(i) = i + me
  end do
  call co_sum(row)
  do i = 1, length
    if (row(i) /= n*i + n*(n + 1)/2) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
