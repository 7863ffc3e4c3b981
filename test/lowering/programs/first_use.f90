! Coindexed references that are a procedure's first use of its host's characters.
program first_use
  implicit none
  type box
    character(2), allocatable :: grid(:, :)
  end type
  character(2) :: letters(4)[*], others(4)[*], picked(4), sent(2)
  character :: single(2, 2)
  type(box) :: held[*]
  integer :: next, rows(2) = [2, 1]
  character :: mine, theirs
  next = mod(this_image(), num_images()) + 1
  mine = achar(48 + this_image())
  theirs = achar(48 + next)
  letters = ['a', 'b', 'c', 'd']//mine
  others = '--'
  picked = '..'
  sent = ['xy', 'zw']
  held%grid = reshape(letters, [2, 2])
  sync all
  call get
  if (any(picked /= ['..', 'a'//theirs, '..', 'b'//theirs])) error stop 1
  call compare
  call put
  single = held[next]%grid(rows, rows)(1:1)
  if (any([single] /= ['d', 'c', 'b', 'a'])) error stop 3
  sync all
  if (any(others /= ['xy', '--', 'zw', '--'])) error stop 4
contains
  subroutine get
    picked(2::2) = letters(:2)[next]
  end subroutine
  subroutine compare
    if (any(letters(3:1:-2)[next] /= ['c', 'a']//theirs)) error stop 2
  end subroutine
  subroutine put
    others(::2)[next] = sent
  end subroutine
end program
