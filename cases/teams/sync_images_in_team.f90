! An image set holds indices in the current team.
! standard: 2018
! requires: teams.relative
! images: 4 5
! out: done
program sync_images_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[*]
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (this_image() == 1) then
      cell = team_number()
      sync images (*)
    else
      sync images (1)
      if (cell[1] /= team_number()) error stop 1
    end if
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
