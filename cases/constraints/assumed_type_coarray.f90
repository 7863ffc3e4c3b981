! TYPE(*) cannot be combined with cobounds.
! standard: 2018
! requires: constraints.assumed-type
! images: 1
! verdict: rejected
program assumed_type_coarray
  implicit none
contains
  subroutine take(cell); type(*) :: cell[*] ! <-
  end subroutine
end program
