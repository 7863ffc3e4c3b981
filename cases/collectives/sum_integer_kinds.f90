! Sums of 8-bit and 64-bit integers are exact.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program sum_integer_kinds
  use, intrinsic :: iso_fortran_env, only: int8, int64
  implicit none
  integer(int8) :: small(2)
  integer(int64) :: large
  integer :: me, n
  me = this_image()
  n = num_images()
  small = int([me, -1], int8)
  large = 2_int64**55 + me
  call co_sum(small)
  call co_sum(large)
  if (any(small /= [n*(n + 1)/2, -n])) error stop 1
  if (large /= n*2_int64**55 + n*(n + 1)/2) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
