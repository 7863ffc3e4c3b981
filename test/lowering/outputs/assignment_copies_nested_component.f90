! Assigns a structure with two levels of allocatable components to a local coarray, then changes the copy.
! images: 2
! out: 5 9
! out: 5 9
module shapes
  implicit none
  type inner
    integer, allocatable :: depth
  end type
  type outer
    type(inner), allocatable :: part
  end type
end module
program copy
  use shapes
  implicit none
  type(outer) :: plain
  type(outer) :: shared[*]
  allocate (plain%part)
  plain%part%depth = 5
  shared = plain
  shared%part%depth = 9
  print '(i0,1x,i0)', plain%part%depth, shared%part%depth
end program
