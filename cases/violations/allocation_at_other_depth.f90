! The images allocate a local coarray at different depths of recursion.
! standard: 2018
! requires: violations.corresponding
! images: 2
! verdict: violation
program allocation_at_other_depth
  implicit none
  call descend(this_image())
contains
  recursive subroutine descend(depth)
    integer, intent(in) :: depth
    integer, allocatable :: a[:]
    if (depth > 1) then
      call descend(depth - 1)
    else
      allocate (a[*]) ! <-
    end if
  end subroutine
end program
