! Only an allocatable coarray may defer its cobounds.
! standard: 2008
! requires: constraints.explicit-cobounds
! images: 1
! verdict: rejected
program deferred_cobounds_without_allocatable
  implicit none
  integer :: cell[:] ! <-
end program
