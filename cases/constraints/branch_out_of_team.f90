! A branch cannot leave a CHANGE TEAM construct.
! standard: 2018
! requires: constraints.team
! images: 1
! verdict: rejected
program branch_out_of_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  form team (1, everyone)
  ! A compiler may name the next line instead.
  change team (everyone)
    go to 10 ! <-
  end team
  ! A compiler may name the next line instead.
  10 continue
end program
