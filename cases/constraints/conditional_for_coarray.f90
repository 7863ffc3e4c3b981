! Each choice of a conditional argument must be a coarray if the dummy is one.
! standard: 2023
! requires: constraints.conditional-coarray
! images: 1
! verdict: rejected
program conditional_for_coarray
  implicit none
  integer :: shared[*], own
  call clear((num_images() > 1 ? shared : own)) ! <-
contains
  subroutine clear(item)
    integer, intent(inout) :: item[*]
    item = 0
  end subroutine
end program
