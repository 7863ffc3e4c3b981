! EVENT POST needs a variable of type EVENT_TYPE.
! standard: 2018
! requires: constraints.event-type
! images: 1
! verdict: rejected
program post_to_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  event post (guard) ! <-
end program
