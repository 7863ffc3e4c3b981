! One broadcast after another of structures with an allocatable scalar.
program broadcast_scalars
  implicit none
  type count
    integer, allocatable :: n
  end type
  type(count) :: given, withheld
  if (this_image() == 2) then
    given%n = 5
  else
    withheld%n = 6
  end if
  call co_broadcast(given, 2)
  call co_broadcast(withheld, 2)
  if (given%n /= 5 .or. allocated(withheld%n)) error stop 1
end program
