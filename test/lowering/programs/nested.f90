! Coindexed references in the subscripts and cosubscripts of others, and assignments that overlap.
program nested
  implicit none
  character(2) :: words(2)[*] = ['ab', 'cd']
  integer :: next[*], a(4)[*], me, i, total
  me = this_image()
  next = mod(me, 3) + 1
  a = [(10*me + i, i=1, 4)]
  sync all
  if (a(next[2])[next[1]] /= 23) error stop 1
  if (next[next[next[me]]] == me) then
    total = 0
  else
    error stop 2
  end if
  do i = 1, next[next[1]]
    total = total + a(next[i])
  end do
  if (total /= 30*me + 6) error stop 3
  if (any(a(next[3]:next[1])[3] /= [31, 32])) error stop 4
  if (next[next] == next .or. a(1)[1] == a(1)[2]) error stop 7
  if (any(words([2, 1])[3]//'x' /= ['cdx', 'abx'])) error stop 8
  sync all
  a(2:4)[me] = a(1:3)
  if (any(a /= 10*me + [1, 1, 2, 3])) error stop 5
  a(4:2:-1)[me] = a(1:3)[me]
  if (any(a /= 10*me + [1, 2, 1, 1])) error stop 6
end program
