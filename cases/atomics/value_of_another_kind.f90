! VALUE need not have the kind of the atom.
! standard: 2008
! requires: atomics.define-ref
! images: 1 2
! out: done
program value_of_another_kind
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, int8, int64
  implicit none
  integer(atomic_int_kind) :: level[*]
  integer(int64) :: wide
  integer(int8) :: narrow
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  narrow = -7
  call atomic_define(level[right], narrow)
  sync all
  call atomic_ref(wide, level)
  if (wide /= -7) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
