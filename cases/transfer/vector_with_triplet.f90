! A 64-bit vector subscript is combined with a strided triplet.
! standard: 2008
! requires: transfer.vector transfer.section
! images: 1 2
! out: done
program vector_with_triplet
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer :: grid(3, 4)[*], part(2, 2)
  integer(int64) :: rows(2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  grid = reshape([(100*me + i, i=1, 12)], [3, 4])
  rows = [3, 1]
  sync all
  part = grid(rows, 2:4:2)[right]
  if (any(part /= 100*right + reshape([6, 4, 12, 10], [2, 2]))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
