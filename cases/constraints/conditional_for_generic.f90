! The choices of a conditional argument to a generic procedure cannot differ in corank.
! standard: 2023
! requires: constraints.conditional-generic
! images: 1
! verdict: rejected
program conditional_for_generic
  implicit none
  interface clear
    subroutine clear_integer(item)
      integer, intent(out) :: item
    end subroutine
  end interface
  integer :: shared[*], own
  call clear((num_images() > 1 ? shared : own)) ! <-
end program

subroutine clear_integer(item)
  integer, intent(out) :: item
  item = 0
end subroutine
