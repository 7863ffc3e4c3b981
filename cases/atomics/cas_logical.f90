! A logical atom is swapped only when it matches.
! standard: 2018
! requires: atomics.cas
! images: 1 2
! out: done
program cas_logical
  use, intrinsic :: iso_fortran_env, only: atomic_logical_kind
  implicit none
  logical(atomic_logical_kind) :: flag[*] = .false., old
  logical(atomic_logical_kind), parameter :: yes = .true., no = .false.
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_cas(flag[right], old, yes, yes)
  if (old) error stop 1
  call atomic_cas(flag[right], old, no, yes)
  if (old) error stop 2
  sync all
  if (.not. flag) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
