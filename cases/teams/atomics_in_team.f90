! Each team adds to the atom on its own first image.
! standard: 2018
! requires: teams.relative atomics.add
! images: 3 4
! out: done
program atomics_in_team
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, team_type
  implicit none
  type(team_type) :: parity
  integer(atomic_int_kind) :: total[*] = 0
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    call atomic_add(total[1], 1)
    sync all
    if (total[1] /= num_images()) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
