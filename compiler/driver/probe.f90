! The driver reads the calls that the compiler makes of this, to learn its library interface.
subroutine probe(team, a, b, s, guard, ready, i, list)
  use, intrinsic :: iso_fortran_env, only: event_type, lock_type, team_type
  implicit none
  type structure
    sequence
    integer, allocatable :: v(:)
  end type
  type(team_type) :: team
  integer :: a[*], b[*], i
  type(structure) :: s[*]
  type(lock_type) :: guard[*]
  type(event_type) :: ready[*]
  integer, allocatable :: list(:), c[:]
  allocate (c[*])
  a[1] = i
  i = a[1]
  a[1] = b[2]
  if (allocated(s[1]%v)) i = s[1]%v(1)
  form team (1, team)
  change team (team)
    i = this_image() + num_images() + team_number(team) + image_status(1)
  end team
  sync team (team)
  sync all
  sync images (*)
  lock (guard[1])
  event post (ready[1])
  call atomic_add(a[1], 1)
  call co_max(i)
  list = failed_images()
end subroutine
