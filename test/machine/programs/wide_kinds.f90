! Reals of kinds 10 and 16, and integers of kind 16.
program wide_kinds
  use iso_fortran_env
  use iso_c_binding
  use ieee_arithmetic
  implicit none
  integer(16) :: n, i, list(3)
  logical(16) :: flag
  character(50) :: text
  print *, real_kinds, integer_kinds, logical_kinds, real128, c_long_double, c_int128_t, kind(1.0q0)
  print *, selected_real_kind(16), selected_real_kind(19), selected_real_kind(34), selected_int_kind(19)
  n = 3_16**70
  list = [n, -n / 7, mod(n, 10_16**20)]
  flag = n > huge(1_8)
  print *, huge(n), range(n), bit_size(n), list, sum(list), maxval(list), flag, 2_16**126
  print *, ishft(n, 9), ishftc(n, 100), popcnt(n), leadz(n), not(n), int(z'ffeeddccbbaa99887766554433', 16)
  print *, real(n), dble(n), int(1d30, 16), transfer(n, [0_8]), size(list, kind=16)
  write (text, '(i0)') -n
  read (text, *) i
  print '(i45, 1x, z0)', i, i
  do i = n, n + 2
    print *, i
  end do
  call kind_10()
  call kind_16()
contains
  subroutine kind_10()
    integer, parameter :: k = 10
    real(k), parameter :: third = 1 / 3.0_k, pi = 4 * atan(1.0_k)
    real(k) :: x, y, zero, a(4), m(2, 2), back(2)
    complex(k) :: z, w
    character(120) :: text
    integer :: i, unit
    type pair
      integer(1) :: tag
      complex(k) :: z
    end type
    type(pair) :: p
    x = 1.7_k; y = -0.37_k; zero = 0
    print *, digits(x), precision(x), range(x), minexponent(x), maxexponent(x), storage_size(x), storage_size(p)
    print *, huge(x), tiny(x), epsilon(x)
    print *, third, pi, -zero
    print *, x + y, x - y, x * y, x / y, sqrt(x), x**5, y**(-3), -x
    print *, x < y, x >= y, x == 1.7d0, x /= x, max(x, y), min(x, y, third)
    print *, x / zero, huge(x) * x, tiny(x) / 7, tiny(x) * tiny(x), ieee_is_nan(zero / zero)
    print *, real(x), dble(x), int(x * 1e15_k, 8), nint(x * 1e25_k, 16), floor(y), ceiling(x), aint(y), anint(x)
    print *, real(huge(1_16), k), real(0.1, k), real(third, 10), real(third, 16)
    print *, abs(y), sign(x, y), dim(x, y), mod(x, y), modulo(x, y)
    print *, exponent(y), fraction(y), scale(x, 9000), set_exponent(x, -3), spacing(x), rrspacing(x)
    print *, nearest(x, y), nearest(1.0_k, y), nearest(zero, x), ieee_next_after(y, x)
    print *, ieee_rem(x, y), ieee_rint(x), ieee_logb(y), ieee_scalb(x, 3), ieee_copy_sign(x, y), ieee_is_finite(x)
    print *, ieee_class(tiny(x) / 7) == ieee_positive_denormal, ieee_is_normal(x), ieee_value(x, ieee_negative_inf)
    print '(f40.30, es45.32e4, en30.10, g30.20, 1x, g0, 1x, f0.3, e20.5)', x, huge(x), y, x, third, x * 1e30_k, x * 1e300_k
    print '(z32.32)', y
    print '(2es24.14)', log_gamma(1 + epsilon(x)), log_gamma(2 - epsilon(x))
    text = '1.2345678901234567890123456789012345e-4000 (0.3, -2.5q3)'
    read (text, *) y, z
    print *, y, z
    y = -0.37_k
    a = [(i * third, i = 1, 4)]
    m = reshape(a, [2, 2])
    print *, sum(a), product(a), maxval(a), minloc(a), findloc(a, a(3)), dot_product(a, a), matmul(m, a(:2))
    print *, maxval(a, a < 0), cshift(a, 1), eoshift(a(:2), 1), merge(x, y, x > y)
    z = cmplx(x, y, k); w = (0.25_k, 3)
    print *, z + w, z * w, z / w, -z, conjg(z), z**3, z == w, aimag(z), z%re, dot_product([z, w], [w, z])
    p = pair(1_1, z); p%z%im = third
    print *, p%z, transfer(transfer(p%z, [0_1]), z), cmplx(z)
    open (newunit=unit, status='scratch', form='unformatted')
    write (unit) z, x
    rewind (unit)
    read (unit) back, y
    close (unit)
    print *, back, y
    y = -0.37_k
    ! The last digits of these depend on the library.
    print '(4es24.14e4)', exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(y), acos(y), atan(x), atan2(y, -x), sin(x * 1e20_k)
    print '(4es24.14e4)', sinh(y), cosh(x), tanh(x), asinh(x), acosh(x), atanh(y), hypot(x, y), &
      x**y, norm2(a), sind(x), exp(x * 999)
    print '(4es24.14e4)', erf(y), erfc(x), erfc(3 * x), erfc_scaled(x), gamma(x), gamma(y), log_gamma(999 * x), log_gamma(y)
    print '(4es24.14e4)', bessel_j0(x), bessel_j1(99 * x), bessel_y0(x), bessel_y1(x), bessel_jn(5, x), bessel_yn(3, 99 * x)
    print '(4es24.14e4)', abs(z), sqrt(-z), exp(z), log(z), sin(z), cos(z), tan(z), sinh(z), cosh(z), tanh(z), z**w
    print '(4es24.14e4)', asin(z), acos(z), atan(z), asinh(z), acosh(z), atanh(z)
  end subroutine

  subroutine kind_16()
    integer, parameter :: k = 16
    real(k), parameter :: third = 1 / 3.0_k, pi = 4 * atan(1.0_k)
    real(k) :: x, y, zero, a(4), m(2, 2), back(2)
    complex(k) :: z, w
    character(120) :: text
    integer :: i, unit
    type pair
      integer(1) :: tag
      complex(k) :: z
    end type
    type(pair) :: p
    x = 1.7_k; y = -0.37_k; zero = 0
    print *, digits(x), precision(x), range(x), minexponent(x), maxexponent(x), storage_size(x), storage_size(p)
    print *, huge(x), tiny(x), epsilon(x)
    print *, third, pi, -zero
    print *, x + y, x - y, x * y, x / y, sqrt(x), x**5, y**(-3), -x
    print *, x < y, x >= y, x == 1.7d0, x /= x, max(x, y), min(x, y, third)
    print *, x / zero, huge(x) * x, tiny(x) / 7, tiny(x) * tiny(x), ieee_is_nan(zero / zero)
    print *, real(x), dble(x), int(x * 1e15_k, 8), nint(x * 1e25_k, 16), floor(y), ceiling(x), aint(y), anint(x)
    print *, real(huge(1_16), k), real(0.1, k), real(third, 10), real(third, 16)
    print *, abs(y), sign(x, y), dim(x, y), mod(x, y), modulo(x, y)
    print *, exponent(y), fraction(y), scale(x, 9000), set_exponent(x, -3), spacing(x), rrspacing(x)
    print *, nearest(x, y), nearest(1.0_k, y), nearest(zero, x), ieee_next_after(y, x)
    print *, ieee_rem(x, y), ieee_rint(x), ieee_logb(y), ieee_scalb(x, 3), ieee_copy_sign(x, y), ieee_is_finite(x)
    print *, ieee_class(tiny(x) / 7) == ieee_positive_denormal, ieee_is_normal(x), ieee_value(x, ieee_negative_inf)
    print '(f40.30, es45.32e4, en30.10, g30.20, 1x, g0, 1x, f0.3, e20.5)', x, huge(x), y, x, third, x * 1e30_k, x * 1e300_k
    print '(z32.32)', y
    print '(2es24.14)', log_gamma(1 + epsilon(x)), log_gamma(2 - epsilon(x))
    text = '1.2345678901234567890123456789012345e-4000 (0.3, -2.5q3)'
    read (text, *) y, z
    print *, y, z
    y = -0.37_k
    a = [(i * third, i = 1, 4)]
    m = reshape(a, [2, 2])
    print *, sum(a), product(a), maxval(a), minloc(a), findloc(a, a(3)), dot_product(a, a), matmul(m, a(:2))
    print *, maxval(a, a < 0), cshift(a, 1), eoshift(a(:2), 1), merge(x, y, x > y)
    z = cmplx(x, y, k); w = (0.25_k, 3)
    print *, z + w, z * w, z / w, -z, conjg(z), z**3, z == w, aimag(z), z%re, dot_product([z, w], [w, z])
    p = pair(1_1, z); p%z%im = third
    print *, p%z, transfer(transfer(p%z, [0_1]), z), cmplx(z)
    open (newunit=unit, status='scratch', form='unformatted')
    write (unit) z, x
    rewind (unit)
    read (unit) back, y
    close (unit)
    print *, back, y
    y = -0.37_k
    ! The last digits of these depend on the library.
    print '(4es38.28e4)', exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(y), acos(y), atan(x), atan2(y, -x), sin(x * 1e20_k)
    print '(4es38.28e4)', sinh(y), cosh(x), tanh(x), asinh(x), acosh(x), atanh(y), hypot(x, y), &
      x**y, norm2(a), sind(x), exp(x * 999)
    print '(4es38.28e4)', erf(y), erfc(x), erfc(3 * x), erfc_scaled(x), gamma(x), gamma(y), log_gamma(999 * x), log_gamma(y)
    print '(4es38.28e4)', bessel_j0(x), bessel_j1(99 * x), bessel_y0(x), bessel_y1(x), bessel_jn(5, x), bessel_yn(3, 99 * x)
    print '(4es38.28e4)', abs(z), sqrt(-z), exp(z), log(z), sin(z), cos(z), tan(z), sinh(z), cosh(z), tanh(z), z**w
    print '(4es38.28e4)', asin(z), acos(z), atan(z), asinh(z), acosh(z), atanh(z)
  end subroutine
end program
