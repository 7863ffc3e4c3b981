! A coindex that is valid in the initial team is used in a smaller one.
! standard: 2018
! requires: violations.image-exists
! images: 2
! verdict: violation
program image_outside_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*] = 0, copy
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (me, alone)
  change team (alone)
    copy = cell[n] ! <-
  end team
end program
