! Adding a negative value subtracts.
! standard: 2018
! requires: atomics.add atomics.fetch
! images: 1 2
! out: done
program negative_addend
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: level[*] = 3, old
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_add(level[right], -5)
  call atomic_fetch_add(level[right], -1, old)
  if (old /= -2) error stop 1
  sync all
  if (level /= -3) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
