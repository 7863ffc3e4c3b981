! Gives every element of an array coarray the same structure, which has nested allocatable arrays.
! images: 2
! out: 21
! out: 21
module meshes
  implicit none
  type row
    integer, allocatable :: cells(:)
  end type
  type mesh
    type(row), allocatable :: rows(:)
  end type
end module
program fill
  use meshes
  implicit none
  type(row) :: one
  type(mesh) :: level(3)[*]
  one%cells = [7, 7, 7]
  level = mesh([one])
  print '(i0)', sum(level(3)%rows(1)%cells)
end program
