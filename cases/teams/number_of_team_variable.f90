! TEAM_NUMBER reads the variable of an ancestor team.
! standard: 2018
! requires: teams.number
! images: 1 3
! out: done
program number_of_team_variable
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: outer, inner
  integer :: me
  me = this_image()
  form team (7, outer)
  change team (outer)
    form team (me, inner)
    change team (inner)
      if (team_number(outer) /= 7) error stop 1
      if (team_number(inner) /= me) error stop 2
    end team
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
