! IMAGE_INDEX with a team number is bounded by that sibling's size.
! standard: 2018
! requires: teams.inquiry images.image-index
! images: 3
! out: done
program image_index_in_sibling
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[0:*]
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (image_index(cell, [1], team_number=1) /= 2) error stop 1
    if (image_index(cell, [1], team_number=2) /= 0) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
