! A coarray dummy is VOLATILE exactly when its actual argument is.
! standard: 2008
! requires: constraints.argument
! images: 1
! verdict: rejected
program volatile_mismatch
  implicit none
  integer :: cell[*]
  call watch(cell) ! <-
contains
  subroutine watch(item)
    ! A compiler may name the next line instead.
    integer, volatile :: item[*]
  end subroutine
end program
