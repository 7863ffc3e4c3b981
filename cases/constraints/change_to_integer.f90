! CHANGE TEAM needs a value of type TEAM_TYPE.
! standard: 2018
! requires: constraints.team-value
! images: 1
! verdict: rejected
program change_to_integer
  implicit none
  integer :: me
  me = this_image()
  change team (me) ! <-
  end team
end program
