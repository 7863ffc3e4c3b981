! The last upper cobound of a coarray allocated in a team follows that team's size.
! standard: 2018
! requires: teams.relative images.cobounds
! images: 1 5
! out: done
program cobounds_follow_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: cell[:]
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    allocate (cell[0:*])
    if (ucobound(cell, 1) /= num_images() - 1) error stop 1
    if (this_image(cell, 1) /= this_image() - 1) error stop 2
    deallocate (cell)
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
