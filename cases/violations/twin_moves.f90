! Two branches each have their own MOVE_ALLOC.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_moves
  implicit none
  integer, allocatable :: a[:], b[:]
  allocate (a[*])
  if (this_image() == 1) then
    call move_alloc(a, b) ! <-
  else
    call move_alloc(a, b) ! <-
  end if
end program
