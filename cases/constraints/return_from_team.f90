! RETURN cannot leave a CHANGE TEAM construct.
! standard: 2018
! requires: constraints.team-return
! images: 1
! verdict: rejected
program return_from_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
contains
  subroutine work(team)
    type(team_type), intent(in) :: team
    ! A compiler may name the next line instead.
    change team (team)
      return ! <-
    end team
  end subroutine
end program
