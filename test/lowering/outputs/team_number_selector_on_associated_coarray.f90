! Reads a coarray associated by CHANGE TEAM through an image selector with TEAM_NUMBER=.
! images: 2
! out: 11
! out: 11
program halves
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: pair(2)[*], got
  pair = [this_image(), 10 + this_image()]
  form team (7, everyone)
  change team (everyone, second[*] => pair(2))
    got = second[1, team_number=7]
    print '(i0)', got
  end team
end program
