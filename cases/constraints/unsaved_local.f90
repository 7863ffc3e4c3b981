! A local coarray must be saved or allocatable.
! standard: 2008
! requires: constraints.lifetime
! images: 1
! verdict: rejected
program unsaved_local
  implicit none
  call work()
contains
  subroutine work()
    integer :: cell[*] ! <-
  end subroutine
end program
