! CHANGE TEAM cannot give one name to two coarrays.
! standard: 2018
! requires: constraints.team-coarray-name
! images: 1
! verdict: rejected
program associating_coarray_named_twice
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  integer :: left[*], right[*]
  form team (1, team)
  change team (team, view[*] => left, view[*] => right) ! <-
  end team
end program
