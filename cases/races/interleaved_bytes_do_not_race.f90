! Images write interleaved one-byte elements of one array at the same time.
! standard: 2008
! requires: races.disjoint
! images: 2 3
! out: done
program interleaved_bytes_do_not_race
  use, intrinsic :: iso_fortran_env, only: int8
  implicit none
  integer(int8) :: bytes(12)[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  bytes(me::n)[1] = int(me, int8)
  sync all
  if (any(bytes(:)[1] /= [(mod(i, n) + 1, i=0, 11)])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
