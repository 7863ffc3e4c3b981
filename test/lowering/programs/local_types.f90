! Types of the main program, which the compiler meets outside a coarray first.
program local_types
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type inner
    integer :: fixed(2:3, -1:0)
    real, allocatable :: values(:)
  end type
  type outer
    type(inner), allocatable :: one
    integer, allocatable :: cube(:, :, :)
  end type
  type single
    integer, allocatable :: k
  end type
  type(outer) :: a, b(0:1)[*], c
  type(single), allocatable :: late[:]
  type(team_type) :: everyone
  integer :: me, next
  me = this_image()
  next = mod(me, num_images()) + 1
  allocate (a%one, c%one, b(1)%one)
  allocate (b(1)%one%values(4:7), b(1)%cube(2, 0:1, 3))
  b(1)%one%values = me*[1, 2, 3, 4]
  sync all
  if (any(lbound(b(1)[next]%one%fixed) /= [2, -1])) error stop 1
  if (any(lbound(b(1)%cube) /= [1, 0, 1]) .or. any(ubound(b(1)%cube) /= [2, 1, 3])) error stop 2
  call fetch(a)
  if (any(a%one%values /= next*[2, 4])) error stop 3
  form team (1, everyone)
  call in_team
  if (allocated(late)) error stop 4
  allocate (late[*])
contains
  subroutine fetch(local)
    type(outer), intent(inout) :: local
    local%one%values = b(1)[next]%one%values(5::2)
  end subroutine
  subroutine in_team
    change team (everyone)
      allocate (late[*])
    end team
  end subroutine
end program
