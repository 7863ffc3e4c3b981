program arithmetic
  implicit none
  integer :: i, j
  integer(8) :: big, k
  real :: x
  real(8) :: d
  complex :: z
  i = -7; j = 2; big = huge(big); x = 0.1; d = 0.1d0; z = (3, 4)
  print *, i/j, mod(i, j), modulo(i, j), i**j, j**(-1), sign(j, i), dim(j, i), abs(i)
  print *, big, big/j - 1, mod(big, 10_8), max(big, 1_8), int(big/2_8**40)
  print *, x*3, d*3, x + d, x**3, real(d), 1/x, nint(2.5 + x - x), nint(-x*25), floor(-x), ceiling(x), int(-x*19)
  print *, z*z, abs(z), conjg(z), sqrt(z), z**2, cmplx(i, j), aimag(z)
  print *, spacing(x), nearest(x, 1.0), exponent(d), fraction(x), epsilon(d), tiny(x), huge(x)
  print '(6f12.6)', sin(d), exp(d), erf(d), erfc(30*d), gamma(45*d), log_gamma(300*d)
  print *, iand(i, 255), ishft(i, -28), ishftc(j, -2, 4), ibits(i, 1, 3), popcnt(i), leadz(j), trailz(j), not(j)
  print *, shifta(i, 1), ieor(big, -1_8), btest(j, 1), transfer(x, i), transfer(transfer('abcd', i), 'xy')
  do i = 10, 1, -4
    print *, i
  end do
  do j = 5, 4
  end do
  do k = big - 3, big - 2
  end do
  print *, i, j, k
end program
