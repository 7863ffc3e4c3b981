! GET_TEAM tells the current, parent and initial teams apart two levels down.
! standard: 2018
! requires: teams.get
! images: 1 4
! out: done
program get_team_levels
  use, intrinsic :: iso_fortran_env, only: initial_team, parent_team, team_type
  implicit none
  type(team_type) :: outer, inner, found
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (2 - mod(me, 2), outer)
  change team (outer)
    form team (9, inner)
    change team (inner)
      found = get_team()
      if (team_number(found) /= 9) error stop 1
      found = get_team(parent_team)
      if (team_number(found) /= 2 - mod(me, 2)) error stop 2
      found = get_team(initial_team)
      if (this_image(found) /= me .or. num_images(found) /= n) error stop 3
    end team
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
