! A coindexed variable with an allocatable component cannot be assigned whole.
! standard: 2008
! requires: constraints.put
! images: 1
! verdict: rejected
program put_of_allocatable_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*], other
  mine[1] = other ! <-
end program
