! A main program's type with an allocatable scalar, behind an array pointer.
type cell
  integer, allocatable :: x
end type
type list
  type(cell), pointer :: cells(:)
end type
type(list) :: d[*]
allocate (d%cells(2))
allocate (d%cells(2)%x, source=this_image())
sync all
if (d[3]%cells(2)%x /= 3) error stop 1
sync all
end
