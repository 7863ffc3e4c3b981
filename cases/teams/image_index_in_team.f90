! IMAGE_INDEX with a team is 0 for cosubscripts beyond that team's last image.
! standard: 2018
! requires: teams.relative images.image-index
! images: 3
! out: done
program image_index_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, world
  integer :: cell[*], place(1)
  integer :: me
  me = this_image()
  world = get_team()
  form team (me, alone)
  place = 3
  change team (alone)
    if (image_index(cell, place) /= 0) error stop 1
    if (image_index(cell, place, world) /= 3) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
