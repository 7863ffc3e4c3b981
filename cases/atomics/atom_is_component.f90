! An atom is the second component of a structure, and its neighbour is left alone.
! standard: 2018
! requires: atomics.add transfer.derived
! images: 1 3
! out: done
program atom_is_component
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  type tally
    integer(atomic_int_kind) :: misses = 0, hits = 0
  end type
  type(tally) :: score[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call atomic_add(score[right]%hits, me)
  sync all
  if (score%hits /= left .or. score%misses /= 0) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
