! NUM_IMAGES gives the size of a sibling team named by number.
! standard: 2018
! requires: teams.relative
! images: 2 5
! out: done
program size_of_sibling
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (num_images(team_number=1) /= (n + 1)/2) error stop 1
    if (num_images(team_number=2) /= n/2) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
