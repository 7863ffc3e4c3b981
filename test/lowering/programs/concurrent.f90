! Rewritten transfers where only pure procedures may be called, and as arguments that are defined.
program concurrent
  implicit none
  type named
    integer :: k
    character(2) :: name
  end type
  type(named) :: people(2)[*]
  character(2) :: words(2)[*]
  integer :: table(2, 3)[*], order(2) = [2, 1], next, i
  next = mod(this_image(), num_images()) + 1
  people = [named(1, 'ab'), named(2, 'cd')]
  words = ['ef', 'gh']
  sync all
  do concurrent (i = 1:3)
    table(order, i)[next] = [i, -i]
  end do
  if (reversed(words) /= 'ghef') error stop 1
  call swap(people(:)[next]%name)
  sync all
  if (any([table] /= [-1, 1, -2, 2, -3, 3])) error stop 2
  if (any(people%name /= ['cd', 'ab'])) error stop 3
contains
  pure character(4) function reversed(both)
    character(2), intent(in) :: both(2)[*]
    character(2) :: parts(2)
    parts = both(order)[next]
    reversed = parts(1)//parts(2)
  end function
  subroutine swap(pair)
    character(2), intent(inout) :: pair(2)
    pair = pair(2:1:-1)
  end subroutine
end program
