! Entering and leaving a team both order its images.
! standard: 2018
! requires: teams.change
! images: 2 3
! out: done
program change_and_end_synchronise
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: before[*], inside[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  form team (1, everyone)
  before[right] = me
  change team (everyone)
    if (before /= left) error stop 1
    inside = -me
  end team
  if (inside[right] /= -right) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
