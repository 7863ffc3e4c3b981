program sections
  implicit none
  type pair
    integer :: a(3) = [1, 2, 3]
    complex :: z = (1, -1)
    character(4) :: s = 'abcd'
  end type
  integer :: a(-1:6), m(3, 4), i, v(3)
  type(pair) :: p(3)
  character(5) :: words(2)
  a = [(i*i, i=1, 8)]
  a(0:6) = a(-1:5)
  print *, a
  a(6:-1:-1) = a
  print *, a, a(3:2), size(a(5:1:-2))
  m = reshape([(i, i=1, 12)], [3, 4])
  v = [3, 1, 2]
  print *, m(v, 2), m(2, v), m(v(1:2), v)
  m(v, 4) = [10, 20, 30]
  print *, m(:, 4), lbound(a), ubound(a), lbound(a(:)), shape(m(:, 2:3))
  p%a(2) = [7, 8, 9]
  p(2:3)%z%im = 5
  p(:)%s(2:3) = 'XYZ'
  print *, p
  words = ['one  ', 'three']
  words(:)(1:2) = words(2:1:-1)(2:3)
  print *, words, len(words(1)(3:2))
  where (m > 6)
    m = 60/(m - 6)
  elsewhere (m > 3)
    m = -m
  elsewhere
    m = 0
  end where
  print *, m
  forall (i=0:6) a(i) = a(i - 1)
  print *, a
  associate (row => m(2, :), twice => 2*v)
    row = 1
    print *, twice, lbound(row)
  end associate
  print *, m
end program
