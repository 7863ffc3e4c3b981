! Two branches each have their own ALLOCATE.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_allocations
  implicit none
  integer, allocatable :: a[:]
  if (this_image() == 1) then
    allocate (a[*]) ! <-
  else
    allocate (a[*]) ! <-
  end if
end program
