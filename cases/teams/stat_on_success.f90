! Each team statement zeroes STAT=.
! standard: 2018
! requires: teams.stat
! images: 1 3
! out: done
program stat_on_success
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: stats(4)
  stats = -1
  form team (1, everyone, stat=stats(1))
  change team (everyone, stat=stats(2))
    sync team (everyone, stat=stats(3))
  end team (stat=stats(4))
  if (any(stats /= 0)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
