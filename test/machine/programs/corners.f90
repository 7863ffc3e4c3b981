module corners_support
  implicit none
  type :: cell
    real, allocatable :: v(:)
  end type
contains
  subroutine packed(x)
    integer, contiguous, intent(in) :: x(:)
    print *, is_contiguous(x), x
  end subroutine
  subroutine explicit(x)
    integer, intent(in) :: x(2)
    print *, is_contiguous(x), x
  end subroutine
  subroutine fresh(c, s)
    type(cell), intent(out) :: c
    character(:), allocatable, intent(out) :: s
    print *, allocated(c%v), allocated(s)
    s = 'new'
  end subroutine
  function middle(a) result(p)
    integer, target, intent(in) :: a(:)
    integer, pointer :: p(:)
    p => a(2:size(a) - 1)
  end function
  subroutine any_rank(a)
    integer, intent(in) :: a(..)
    print *, rank(a), shape(a)
  end subroutine
  elemental integer function bump(i, by)
    integer, intent(in) :: i
    integer, intent(in), optional :: by
    bump = i + 1
    if (present(by)) bump = i + by
  end function
end module
program corners
  use corners_support
  implicit none
  integer, target :: a(6)
  integer, pointer :: p(:)
  integer(1) :: small
  integer(8) :: wide(3)
  type(cell) :: c
  character(:), allocatable :: s, none(:)
  character(3) :: names(2) = ['ab ', 'c  ']
  character(6) :: partial
  logical :: flags(3)
  integer :: i, j
  a = [(i, i=1, 6)]
  call packed(a(::2))
  call explicit(a(::3))
  c%v = [1, 2]
  s = 'old'
  call fresh(c, s)
  p => middle(a)
  print *, s, p, lbound(p), bump(a), bump(a, a), bump(1, by=a(:2))
  call any_rank(reshape(a, [2, 3]))
  call any_rank(i)
  small = 100
  wide = a(:3)*2_8**33
  print *, small + 100, wide, sum(wide), maxloc(wide), a(wide/2_8**33), size(a, kind=8), sign(2_8, -1_8), abs(-wide(1))
  none = names(1:0)//'x'
  print *, len(none), size(none), names//'|', max(names(1), 'b'), len(names(1:0)//names(1:0))
  partial(1:2) = 'hi'
  print *, partial(1:2), len(partial), len(partial//'x')
  flags = a(:3) > 1
  print *, flags .neqv. .true., ((i*j, i=1, j), j=1, 3), -2**2, 2**(-1), (-2.0)**2, 7/2*2.0
  print '(3(l1,1x),a,i3)', flags, 'n', count(flags)
end program
