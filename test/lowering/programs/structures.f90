! A structure fetched from another image is a deep copy, and remote components keep their bounds.
program structures
  implicit none
  type leaf
    real, allocatable :: values(:)
  end type
  type tree
    integer :: id
    integer, allocatable :: table(:, :), absent(:)
    type(leaf), allocatable :: leaves(:)
  end type
  type(tree) :: mine[*], copy
  type(leaf) :: row(2)[*], rows(2)
  integer, allocatable :: table(:, :)
  integer :: me, right
  me = this_image()
  right = modulo(me, num_images()) + 1
  mine%id = me
  allocate (mine%table(0:me, -1:0), mine%leaves(2:3), copy%absent(1))
  allocate (mine%leaves(3)%values(me), row(2)%values(me))
  mine%table = me
  mine%leaves(3)%values = 0.5
  row(2)%values = me
  sync all
  if (any(lbound(mine[right]%table) /= [0, -1]) .or. ubound(mine[right]%table, 1) /= right) error stop 1
  if (size(mine[right]%table) /= 2*right + 2 .or. size(mine[right]%leaves, 1) /= 2) error stop 2
  table = mine[right]%table
  if (any(lbound(table) /= [0, -1]) .or. any(table /= right)) error stop 3
  copy = mine[right]
  rows = row(:)[right]
  sync all
  mine%table = 0
  mine%leaves(3)%values = 0
  row(2)%values = 0
  sync all
  if (copy%id /= right .or. allocated(copy%absent)) error stop 4
  if (any(lbound(copy%table) /= [0, -1]) .or. any(copy%table /= right)) error stop 5
  if (allocated(copy%leaves(2)%values) .or. sum(copy%leaves(3)%values) /= 0.5*right) error stop 6
  if (allocated(rows(1)%values) .or. sum(rows(2)%values) /= right**2) error stop 7
  rows(1) = leaf([me, 2*me, 3*me])
  call co_broadcast(rows(1), 2)
  if (any(rows(1)%values /= [2, 4, 6])) error stop 8
end program
