! Component sections, vector subscripts and scalar complex coarrays.
program sections
  implicit none
  type point
    integer :: id
    real :: x
  end type
  type(point) :: grid(0:1, 3)[*], local(3)
  integer :: v(5)[*], w(4), picks(0:3), me, right, left
  integer, allocatable :: fresh(:)
  complex :: z[*] = (0, 0), zs(2)[*]
  me = this_image()
  right = modulo(me, num_images()) + 1
  left = modulo(me - 2, num_images()) + 1
  grid = point(me, 0)
  v = 10*me + [1, 2, 3, 4, 5]
  picks = [5, 1, 3, 2]
  local = [point(1, 1.5), point(2, 2.5), point(3, 3.5)]
  z = cmplx(me, -me)
  zs = 0
  sync all
  if (z[right] /= cmplx(right, -right) .or. z%im /= -me) error stop 1
  if (sum(v(picks)[right]) /= 40*right + 11) error stop 2
  if (any(v(picks(0:3:2))[right] + 0 /= 10*right + [5, 3])) error stop 3
  if (any(v([2, 2])[right] /= 10*right + 2)) error stop 4
  fresh = v(2:4)[right]
  if (size(fresh) /= 3 .or. fresh(1) /= 10*right + 2) error stop 5
  w = 0
  w([4, 1]) = v(1:2)[right]
  if (any(w /= [10*right + 2, 0, 0, 10*right + 1])) error stop 6
  sync all
  grid(:, :)[right]%x = -1
  grid(1, 3:1:-1)[right]%x = local%x
  v(picks(0:3:2))[right] = [-5, -3]
  zs(:)[right]%im = [1, 2]
  call negate(z)
  sync all
  if (any(grid%id /= me) .or. any(grid(0, :)%x /= -1) .or. any(grid(1, :)%x /= [3.5, 2.5, 1.5])) error stop 7
  if (any(shape(grid(:, :)[left]%x) /= [2, 3]) .or. sum(grid(:, :)[left]%x) /= 4.5) error stop 8
  if (any(v([1, 3, 5]) /= [10*me + 1, -3, -5]) .or. any(zs /= [(0, 1), (0, 2)])) error stop 9
  if (z /= cmplx(-me, me)) error stop 10
  local%x = v(3:5)[right]
  if (any(local%id /= [1, 2, 3]) .or. local(3)%x /= -5) error stop 11
  call co_sum(local%x)
  if (any(local%id /= [1, 2, 3]) .or. local(3)%x /= -15) error stop 12
  local%id = me
  call co_reduce(local, larger)
  if (any(local%id /= 3)) error stop 13
contains
  subroutine negate(c)
    complex, intent(inout) :: c[*]
    c[right] = -c[right]
  end subroutine
  pure type(point) function larger(a, b)
    type(point), intent(in) :: a, b
    larger = merge(a, b, a%id > b%id)
  end function
end program
