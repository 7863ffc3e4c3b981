! Names associated with sections of a coarray, and coarrays that are components or are read under FORALL.
program associated
  implicit none
  type holder
    integer, allocatable :: head[:]
  end type
  type(holder) :: h
  integer, allocatable :: g(:, :)[:]
  integer :: plain(0:5, 3), i, n, heads(3)
  allocate (g(0:5, 3)[*], h%head[*])
  plain = reshape([(100*this_image() + i, i=1, 18)], [6, 3])
  g = plain
  n = 1
  associate (c => g(n::2, 2:), p => plain(n::2, 2:), row => g(4, :))
    n = 3
    if (any(shape(c) /= [3, 2]) .or. any(c /= p) .or. any(row /= plain(4, :))) error stop 1
    if (any(c(3:1:-2, 2) /= p(3:1:-2, 2)) .or. any(c([2, 1], 1) /= p([2, 1], 1))) error stop 2
    associate (inner => c(2:, 1))
      inner(2) = -1
    end associate
    p(3, 1) = -1
    sync all
    if (c(1, 2)[2] /= 214) error stop 3
  end associate
  if (any(g /= plain)) error stop 4
  call send(h, mod(this_image(), 3) + 1)
  sync all
  forall (i=1:3) heads(i) = h%head[i] + g(0, 1)[i]
  if (any(heads /= [104, 202, 303])) error stop 5
contains
  subroutine send(q, image)
    class(holder), intent(inout) :: q
    integer, intent(in) :: image
    q%head[image] = this_image() - 1
    sync all
    call atomic_add(q%head[image], 1)
  end subroutine
end program
