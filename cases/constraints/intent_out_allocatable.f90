! An allocatable coarray dummy cannot be INTENT(OUT), which would deallocate it on one image alone.
! standard: 2008
! requires: constraints.dummy
! images: 1
! verdict: rejected
program intent_out_allocatable
  implicit none
contains
  subroutine renew(cell); integer, allocatable, intent(out) :: cell[:] ! <-
  end subroutine
end program
