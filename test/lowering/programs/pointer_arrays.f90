! Allocatable array coarrays whose elements have pointer components.
program pointer_arrays
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type node
    integer, pointer :: view(:) => null()
    integer :: tag = 7
    integer, allocatable :: own(:)
  end type
  type(node), allocatable :: nodes(:, :)[:, :], moved(:, :)[:, :]
  type(team_type) :: everyone
  integer, target :: numbers(3)
  integer :: me, next, stat
  me = this_image()
  next = mod(me, num_images()) + 1
  numbers = me*[1, 2, 3]
  allocate (nodes(0:1, 3)[2:2, 0:*], stat=stat)
  if (stat /= 0 .or. any(lbound(nodes) /= [0, 1]) .or. any(shape(nodes) /= [2, 3])) error stop 1
  if (any(lcobound(nodes) /= [2, 0]) .or. nodes(1, 3)[2, next - 1]%tag /= 7) error stop 2
  if (associated(nodes(1, 2)%view) .or. allocated(nodes(0, 3)%own)) error stop 3
  allocate (nodes(1, 1)[1, *], stat=stat)
  if (stat == 0 .or. size(nodes) /= 6) error stop 4
  sync all
  nodes(1, 2)%view => numbers
  nodes(0, 3)%own = [me]
  call move_alloc(nodes, moved)
  if (any(moved(1, 2)[2, next - 1]%view /= next*[1, 2, 3])) error stop 5
  if (moved(0, 3)[2, next - 1]%own(1) /= next) error stop 6
  deallocate (moved)
  form team (1, everyone)
  change team (everyone)
    allocate (nodes(2, 2)[1, *])
  end team
  if (allocated(nodes)) error stop 7
end program
