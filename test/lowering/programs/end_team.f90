! END TEAM deallocates the coarrays that were allocated in the team, wherever they have moved, and no others.
module hidden
  implicit none
  private
  public :: allocate_and_move, is_held
  integer, allocatable :: first(:)[:], second(:)[:]
  integer, public :: finalized = 0
  type, public :: resource
    integer, allocatable :: data(:)
  contains
    final :: finish
  end type
contains
  subroutine allocate_and_move()
    allocate (first(3)[*])
    call move_alloc(first, second)
  end subroutine
  logical function is_held()
    is_held = allocated(first) .or. allocated(second)
  end function
  subroutine finish(r)
    type(resource), intent(inout) :: r
    if (allocated(r%data)) finalized = finalized + 1
  end subroutine
end module

program end_team
  use, intrinsic :: iso_fortran_env, only: team_type
  use hidden
  implicit none
  type(team_type) :: team
  integer, allocatable :: a[:], b[:]
  type(resource), allocatable :: inner[:], outer[:]
  allocate (outer[*])
  allocate (outer%data(5))
  form team (mod(this_image(), 2) + 1, team)
  change team (team)
    allocate (a[*])
    call move_alloc(a, b)
    call allocate_and_move()
    allocate (inner[*])
    allocate (inner%data(5))
  end team
  if (allocated(b)) error stop 1
  if (is_held()) error stop 2
  if (allocated(inner) .or. finalized /= 1) error stop 3
  if (.not. allocated(outer)) error stop 4
end program
