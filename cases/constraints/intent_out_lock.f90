! A lock cannot have INTENT(OUT).
! standard: 2008
! requires: constraints.intent-out-sync
! images: 1
! verdict: rejected
program intent_out_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
contains
  subroutine reset(guard); type(lock_type), intent(out) :: guard[*] ! <-
  end subroutine
end program
