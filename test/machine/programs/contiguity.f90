program p
  implicit none
  integer :: a(4, 6), i
  a = reshape([(i, i = 1, 24)], [4, 6])
  call packed(a(1:4:2, ::2))
  call promised(a(2, :))
  call partial(a(2, 5))
contains
  subroutine packed(b)
    integer :: b(2, 3)
    print '(3l2)', is_contiguous(b), is_contiguous(b(:, 2:3)), is_contiguous(b(1, :))
    call asks(b(:, 2))
    call asks(b(2, :))
  end subroutine
  subroutine promised(b)
    integer, contiguous :: b(:)
    call asks(b(2:4))
    call asks(b(::2))
  end subroutine
  subroutine asks(c)
    integer :: c(:)
    print '(l2, 9i3)', is_contiguous(c), c
  end subroutine
  subroutine partial(b)
    integer :: b(4, *)
    print '(9i3)', b(3, 2), b(1:3, 2), b(4, 1)
  end subroutine
end program
