! Each instance of a recursive procedure has its own local coarrays, which end with it.
program recursion
  implicit none
  call descend(3)
  call descend(2)
contains
  recursive subroutine descend(depth)
    integer, intent(in) :: depth
    integer, allocatable :: level(:)[:], plain(:), flag[:]
    integer :: right
    right = mod(this_image(), num_images()) + 1
    if (allocated(level) .or. allocated(flag)) error stop 1
    allocate (level(depth)[0:*], flag[*], plain(1))
    level = 10*depth + this_image()
    if (depth > 1) call descend(depth - 1)
    sync all
    if (size(level) /= depth .or. lcobound(level, 1) /= 0) error stop 2
    if (any(level(:)[right - 1] /= 10*depth + right)) error stop 3
    call check(level, right)
  end subroutine
  subroutine check(a, right)
    integer :: a(:)[*], right
    if (a(1)[right] /= 10*size(a) + right) error stop 4
  end subroutine
end program
