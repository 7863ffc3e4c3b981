! Intrinsic procedures whose results are exact, with variables for arguments so that nothing is folded.
program intrinsics
  use iso_fortran_env
  use iso_c_binding
  use ieee_arithmetic, is_not_a_number => ieee_is_nan
  implicit none
  type(ieee_round_type) :: mode
  type(ieee_status_type) :: saved
  character(12) :: text, words(3) = ['pear ', 'apple', 'fig  ']
  integer :: i = 7, bits(2) = [255, -1], m(2, 3) = reshape([3, 1, 4, 1, 5, 9], [2, 3]), length, status
  integer(1) :: small = -3
  integer(8) :: wide = 2_8**60 + 2_8**36 + 1
  real :: x = -2.5, nan, inf, samples(7)
  real(8) :: d = 1d-310
  complex :: z = (1.1, 2.3), w = (-0.7, 3.9)
  logical :: flags(5), exists
  integer, parameter :: bytes = storage_size(d) / 8 + c_sizeof(m)

  print *, amax0(i, 2), amin0(i, 2), max1(x, 3.7), min1(x, 3.7), idim(i, 2), dint(2.7d0), dnint(-2.5d0), dsqrt(4d0)
  print *, int(z'FFFFFFFF'), int(z'80', 1), real(z'3FC00000'), dble(z'4000000000000000'), iand(small, z'0F')
  print *, bge(small, 254), bgt(i, z'6'), ior(z'10', wide), dshiftl(i, z'80000000', 1), merge_bits(i, z'F0', z'33')
  call mvbits(i, 0, 3, bits, [8, 4])
  call mvbits(bits(1), 7, 2, bits(1), 30)
  print *, bits, real(wide), real(-wide), cmplx(1, wide), z / w, z * w, z**3, modulo(x, 0.5), mod(x, 2.), modulo(-i, 3)
  print *, rrspacing(x), spacing(x), fraction(d), exponent(d), scale(d, 1030), set_exponent(x, -130), nearest(x, 1.)
  print *, nearest(0d0 * d, -1d0), nearest(huge(x), -x), nearest(d, 1d0), spacing(d), bytes, sizeof(words), c_sizeof(z)
  print *, atan(x=0 * x), atan(y=1., x=0 * x), bessel_jn(x=0 * x, n=0), bessel_jn(0, 2, x - x), sind(90 * x / x), cosd(36 * x)
  print *, norm2(real(m(:, 1))), hypot(3d0, 4d0 + d), gamma(5d0 + d), complex(1, 2d0), imag(z), realpart(z), int2(x)
  print *, maxval(words), minloc(words), findloc(m, 1, back=.true.), max(words(1), words(2)), lnblnk(words(2))
  print *, iachar([c_null_char, c_alert, c_new_line, c_vertical_tab]), c_int_least16_t, c_int_fast16_t, c_intmax_t
  print *, iostat_inquire_internal_unit, len(compiler_version()) > 0, and(i, 3), xor(i, 3), lshift(i, 2), rshift(-i, 1)
  print *, irand(), rand(), rand(1), irand(86456), rand(0)
  call srand(5)
  print *, irand(0)

  nan = ieee_value(nan, ieee_quiet_nan)
  inf = ieee_value(inf, ieee_positive_inf)
  samples = [nan, -inf, x, -0., 0., tiny(x) / 4, inf]
  print *, is_not_a_number(samples), ieee_is_finite(samples), ieee_is_normal(samples), ieee_is_negative(samples)
  print *, ieee_class(samples) == ieee_negative_zero, ieee_class(samples(6)) /= ieee_positive_denormal
  print *, ieee_logb(samples), ieee_next_after(samples, 1.), ieee_unordered(x, nan), ieee_copy_sign(1., samples(4))
  print *, ieee_rint([x, 3.5, 0.4]), ieee_rem([5., 7., -1.5], 2.), ieee_scalb(x, 3), 1.**nan, fraction(inf)
  print *, ieee_support_nan(x), ieee_support_datatype(), ieee_support_rounding(ieee_nearest, d)
  call ieee_get_rounding_mode(mode)
  call ieee_set_rounding_mode(mode)
  call ieee_get_status(saved)
  call ieee_set_flag(ieee_all, .false.)
  call ieee_set_halting_mode(ieee_usual, .false.)
  call ieee_get_halting_mode(ieee_all, flags)
  call ieee_set_status(saved)
  print *, mode == ieee_nearest, flags, ieee_selected_real_kind(10)

  call get_environment_variable('LIBRARY_TEST ', text(1:4), length, status)
  print *, text(1:4), length, status, command_argument_count()
  call get_command_argument(1, text, status=status)
  call getenv('LIBRARY_TEST', text)
  print *, text, status > 0
  write (20, *) 'kept'
  write (21, *) 'removed'
  call flush(20)
  close (20)
  close (21)
  call rename('fort.20', 'renamed', status)
  inquire (file='renamed', exist=exists)
  print *, status, exists, unlink('fort.21'), unlink('fort.20')
  if (i < 0) call execute_command_line('true')
  call ieee_set_flag(ieee_all, .false.)
  call exit(i - 7)
  print *, 'not reached'
end program
