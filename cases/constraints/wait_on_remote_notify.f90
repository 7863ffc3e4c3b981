! The variable of NOTIFY WAIT cannot be coindexed.
! standard: 2023
! requires: constraints.local-notify
! images: 1
! verdict: rejected
program wait_on_remote_notify
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  notify wait (arrived[1]) ! <-
end program
