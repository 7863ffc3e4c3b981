! TEAM_NUMBER= selects the atom of an atomic subroutine.
! standard: 2018
! requires: teams.selector atomics.add
! images: 2 3
! out: done
program atom_in_sibling
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, team_type
  implicit none
  type(team_type) :: alone
  integer(atomic_int_kind) :: atom[*] = 0, seen
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  form team (me, alone)
  change team (alone)
    call atomic_add(atom[1, team_number=right], me)
  end team
  sync all
  call atomic_ref(seen, atom)
  if (seen /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
