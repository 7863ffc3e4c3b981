! One member waits in CHANGE TEAM while the other waits in the parent's barrier.
! standard: 2018
! requires: deadlocks.progress teams.change
! images: 2
! verdict: deadlock
program one_member_enters_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: me
  me = this_image()
  form team (1, everyone)
  if (me == 1) then
    change team (everyone) ! <-
    end team
  end if
  sync all ! <-
end program
