! An extension can have a coarray component only if its parent type has one.
! standard: 2008
! requires: constraints.extension-coarray
! images: 1
! verdict: rejected
program extension_adds_coarray
  implicit none
  type plain
    integer :: mark
  end type
  type, extends(plain) :: shared ! <-
    ! A compiler may name the next line instead.
    integer, allocatable :: cell[:]
  end type
end program
