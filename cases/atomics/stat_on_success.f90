! Each kind of atomic subroutine zeroes STAT.
! standard: 2018
! requires: atomics.stat
! images: 1 2
! out: done
program stat_on_success
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: level[*], old, seen
  integer :: stats(4)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  stats = -1
  call atomic_define(level[right], 1, stats(1))
  call atomic_add(level[right], 2, stats(2))
  call atomic_fetch_add(level[right], 4, old, stats(3))
  call atomic_ref(seen, level[right], stats(4))
  if (any(stats /= 0)) error stop 1
  sync all
  if (level /= 7) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
