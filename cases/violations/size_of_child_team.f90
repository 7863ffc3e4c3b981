! NUM_IMAGES asks about a team that has not been entered.
! standard: 2018
! requires: violations.team-inquiry
! images: 2
! verdict: violation
program size_of_child_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  form team (this_image(), alone)
  print '(i0)', num_images(alone) ! <-
end program
