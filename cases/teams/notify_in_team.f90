! A notification goes to the image that the team's index names.
! standard: 2023
! requires: notify.order teams.relative
! images: 2 3
! out: done
program notify_in_team
  use, intrinsic :: iso_fortran_env, only: notify_type, team_type
  implicit none
  type(team_type) :: mirror
  type(notify_type) :: arrived[*]
  integer :: inbox[*]
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (1, mirror, new_index=n + 1 - me)
  change team (mirror)
    if (me == 1) inbox[1, notify=arrived] = 7
    if (me == n) then
      notify wait (arrived)
      if (inbox /= 7) error stop 1
    end if
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
