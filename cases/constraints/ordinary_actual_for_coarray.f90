! An ordinary variable cannot be passed to a coarray dummy.
! standard: 2008
! requires: constraints.argument
! images: 1
! verdict: rejected
program ordinary_actual_for_coarray
  implicit none
  integer :: plain
  call work(plain) ! <-
contains
  subroutine work(cell)
    ! A compiler may name the next line instead.
    integer :: cell[*]
    cell = 1
  end subroutine
end program
