! Team arguments, a named CHANGE TEAM with an association, and STAT= and ERRMSG= after an image stops. No PROGRAM.
use, intrinsic :: iso_fortran_env, only: team_type, top => initial_team, stat_stopped_image
implicit none
type(team_type) :: part, world
integer :: cell[2, *], me, stat
integer(2) :: small
character(40) :: message
me = this_image()
cell = me
world = get_team()
form team (merge(1, 2, me < 3), part, new_index=merge(3 - me, 1, me < 3))
inner: change team (part, flat[0:*] => cell, stat=small)
  if (small /= 0 .or. lcobound(flat, 1) /= 0 .or. flat[0] /= merge(2, 3, me < 3)) error stop 1
  if (num_images(get_team(top)) /= 3 .or. num_images(team_number=2) /= 1) error stop 2
  if (any(this_image(cell, world) /= [mod(me - 1, 2) + 1, (me + 1)/2])) error stop 3
  if (image_index(cell, [1, 2], world) /= 3 .or. image_index(cell, [2, 2], world) /= 0) error stop 4
  if (cell[1, 2, team=world] /= 3 .or. cell[1, 1, team_number=1] /= 2) error stop 5
  if (team_number(get_team(top)) /= -1 .or. size(failed_images(world)) /= 0) error stop 6
  sync team (get_team(top))
  if (me > 0) goto 10
  error stop 7
10 end team inner
sync all
if (me == 3) stop, quiet=.true.
message = 'unset'
call co_max(me, stat=stat, errmsg=message)
if (stat /= stat_stopped_image .or. message == 'unset') error stop 8
sync team (world, stat=stat)
if (stat /= stat_stopped_image .or. image_status(3, world) /= stat_stopped_image) error stop 9
end
