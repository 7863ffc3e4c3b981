! A final subroutine cannot take a coarray.
! standard: 2008
! requires: constraints.final
! images: 1
! verdict: rejected
module parts
  implicit none
  type box
    integer :: count
  contains
    ! A compiler may name the next line instead.
    final :: finish
  end type
contains
  subroutine finish(self); type(box) :: self[*] ! <-
  end subroutine
end module

program final_with_coarray
  use parts
  implicit none
  type(box) :: one
end program
