! SYNC IMAGES (*) does not wait for the images of another team.
! standard: 2018
! requires: sync.star teams.relative
! images: 3 4
! out: done
program star_means_current_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[*]
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (team_number() == 1) then
      cell = this_image()
      sync images (*)
      if (cell[num_images()] /= num_images()) error stop 1
    end if
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
