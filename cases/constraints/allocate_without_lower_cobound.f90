! A colon in ALLOCATE needs a lower cobound before it.
! standard: 2008
! requires: constraints.allocate-lower-cobound
! images: 1
! verdict: rejected
program allocate_without_lower_cobound
  implicit none
  integer, allocatable :: grid[:, :]
  allocate (grid[:2, *]) ! <-
end program
