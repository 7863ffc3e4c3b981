block data start
  common /counts/ n, m(3)
  character*4 tag
  common /names/ tag
  data n, m /7, 1, 2, 3/, tag /'abcd'/
end block data start

program old
  implicit real*8 (a-h, o-z)
  integer*2 small
  character*6 word, short*2, cut*3, s*4
  character*1 letters(6)
  complex*16 z
  double complex w
  real pair(2), line(6), grid(2, 2), x4
  real first /1.5/, others(2) /2*0.25/
  complex c
  external twice, show
  intrinsic dsqrt, cos, iabs
  common /counts/ k(2), l1, l2 // scratch(2), last
  equivalence (word, letters), (c, pair), (line(2), grid(1, 1)), (k(2), kk)
  save /counts/
  square(x) = x * x
  hyp(x, y) = dsqrt(square(x) + square(y)) + offset
  cut(s) = s // '!'
  integer late
  offset = 0.5d0
  small = 3
  late = 2
  print '(f8.3, 1x, a)', hyp(3d0, 4d0), cut('wxyz')
  word = 'planet'
  letters(3) = 'u'
  short = word(2:3)
  c = (1.0, 2.0)
  line = [(real(i), i = 1, 6)]
  print '(a, 1x, a, 7f5.2)', word, short, pair, grid(2, 1), first, others
  print '(5i3)', k, l1, l2, kk
  scratch = [1d0, 2d0]
  last = 9
  call blank
  z = (1d0, 2d0)
  w = z * z
  print '(2f6.1)', w
  do 20 i = 0, 4
    go to (11, 12, 13), i
    print '(a)', 'none'
    go to 20
11  print '(a)', 'one'
12  if (i - 2) 20, 13, 20
13  print '(a, i2)', 'reached', i
20 continue
  print '(3f8.4)', apply(twice, 2d0), apply(dsqrt, 2d0), single(cos, 0.5)
  x4 = -1.5
  if (x4) 30, 40, 40
30 call each(show, small)
40 print '(i2, l2)', ipick(iabs, -late), .true. .xor. .false.
end

subroutine blank
  double precision a, b
  character*2 halves(2)
  common a, b, j
  common /names/ halves
  print '(2f4.1, i2, 1x, a)', a, b, j, halves(2)
end

real*8 function apply(f, x)
  real*8 f, x
  apply = f(x) + 1
end

real*8 function single(f, x)
  single = f(x)
end

function ipick(ifun, i)
  ipick = ifun(i)
end

real*8 function twice(x)
  real*8 x
  twice = 2 * x
end

subroutine each(action, n)
  integer*2 n
  do i = 1, n
    call action(i)
  end do
end

subroutine show(i)
  print '(i2)', i
end
