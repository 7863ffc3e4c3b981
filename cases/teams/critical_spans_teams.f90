! One CRITICAL construct excludes the images of other teams too.
! standard: 2018
! requires: critical.exclusion teams.selector
! images: 3
! out: done
program critical_spans_teams
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, world
  integer :: total[*] = 0
  integer :: me
  me = this_image()
  world = get_team()
  form team (me, alone)
  change team (alone)
    critical
      total[1, team=world] = total[1, team=world] + me
    end critical
  end team
  sync all
  if (total[1] /= 6) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
