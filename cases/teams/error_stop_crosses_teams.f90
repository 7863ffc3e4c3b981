! ERROR STOP in one team ends the images of another.
! standard: 2018
! requires: termination.error-stop
! images: 2
! status: error
program error_stop_crosses_teams
  use, intrinsic :: iso_fortran_env, only: event_type, team_type
  implicit none
  type(team_type) :: alone
  type(event_type) :: never[*]
  integer :: me
  me = this_image()
  form team (me, alone)
  change team (alone)
    if (me == 2) error stop 4
    event wait (never)
  end team
end program
