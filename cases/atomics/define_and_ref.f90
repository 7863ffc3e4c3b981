! Integer and logical atoms are defined remotely and read locally and remotely.
! standard: 2008
! requires: atomics.define-ref
! images: 1 3
! out: done
program define_and_ref
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, atomic_logical_kind
  implicit none
  integer(atomic_int_kind) :: level[*], seen
  logical(atomic_logical_kind) :: flag[*], raised
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call atomic_define(level[right], -me)
  call atomic_define(flag[right], me == 1)
  sync all
  call atomic_ref(seen, level)
  if (seen /= -left) error stop 1
  call atomic_ref(raised, flag[right])
  if (raised .neqv. me == 1) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
