! Two branches each have their own DEALLOCATE.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_deallocations
  implicit none
  integer, allocatable :: a[:]
  allocate (a[*])
  if (this_image() == 1) then
    deallocate (a) ! <-
  else
    deallocate (a) ! <-
  end if
end program
