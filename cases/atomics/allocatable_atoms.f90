! An atom may be an element of an allocatable coarray.
! standard: 2018
! requires: atomics.add
! images: 1 2
! out: done
program allocatable_atoms
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind), allocatable :: bins(:)[:]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (bins(0:2)[*])
  bins = 0
  sync all
  call atomic_add(bins(2)[right], me)
  sync all
  if (any(bins /= [0, 0, left])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
