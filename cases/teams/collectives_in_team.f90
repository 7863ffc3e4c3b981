! Sibling teams call different collectives at the same time.
! standard: 2018
! requires: teams.relative
! images: 1 4 5
! out: done
program collectives_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: level
  integer :: me, n
  me = this_image()
  n = num_images()
  level = me
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (team_number() == 1) then
      call co_sum(level)
      if (level /= ((n + 1)/2)**2) error stop 1
    else
      call co_max(level)
      if (level /= 2*(n/2)) error stop 2
    end if
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
