! Reductions of the kind with 18 digits, which on x86-64 has the size of quadruple precision but another format.
program kinds
  implicit none
  integer, parameter :: long = selected_real_kind(18)
  real(long) :: total(2), top
  complex(kind=long) :: z
  total = [1.5_long, 2.0_long**60]*this_image() + 1
  top = -this_image()
  z = cmplx(this_image(), 1, long)
  call co_sum(total)
  call co_max(top)
  call co_reduce(z, add)
  if (any(total /= [12.0_long, 6*2.0_long**60 + 3]) .or. top /= -1 .or. z /= (6, 3)) error stop 1
contains
  pure complex(long) function add(a, b)
    complex(long), intent(in) :: a, b
    add = a + b
  end function
end program
