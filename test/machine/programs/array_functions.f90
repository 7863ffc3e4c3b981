program array_functions
  implicit none
  integer :: m(2, 3), v(5)
  character(8) :: s
  m = reshape([4, 1, 9, 9, -2, 6], [2, 3])
  v = [3, 1, 4, 1, 5]
  s = ' ab cab'
  print *, sum(m), sum(m, 1), sum(m, dim=2), sum(m, m > 4), product(v, mask=v > 1)
  print *, maxval(m, 1), minval(m), maxval(v(2:1)), count(m > 3, 2), all(m > 0, 1), any(v > 4)
  print *, maxloc(m), maxloc(m, back=.true.), minloc(v, 1), minloc(m, 2), findloc(v, 1, back=.true.), findloc(v, 7)
  print *, transpose(m), matmul(m, transpose(m)), matmul([1, 2], m), dot_product(v, v)
  print *, cshift(v, 2), cshift(v, -6), cshift(m, [1, -1], 2), eoshift(v, -1), eoshift(m, 1, 7, 2)
  print *, pack(m, m > 4), pack(v, v > 3, -v), unpack([1, 2], v == 1, 0), spread(v(:2), 1, 2), merge(v, 0, v > 2)
  print *, reshape(v, [2, 4], [0, -1], [2, 1])
  print *, index(s, 'ab'), index(s, 'ab', .true.), scan(s, 'cb'), verify(s, ' a'), len_trim(s), s == ' ab cab'
  print *, adjustl(s), '|', adjustr(s), '|', trim(s), '|', achar(iachar(s(2:2)) + 1), s < 'a'
end program
