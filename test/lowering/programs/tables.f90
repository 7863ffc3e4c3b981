! References that their statement evaluates many times, or after it has defined their cosubscripts.
program tables
  implicit none
  type window
    integer, pointer :: p(:) => null()
  end type
  type pipe
    integer, allocatable :: slot(:)[:]
  end type
  type(window) :: w(2)[*]
  type(pipe) :: line(2)
  integer, target, save :: kept(2)
  integer :: a(3)[*], got(3), square(2, 3), owner(3), me, i, k, stat
  character(20) :: text
  me = this_image()
  a = 10*me + [1, 2, 3]
  kept = [me, -me]
  w(1)%p => kept
  if (me /= 2) allocate (w(2)%p(me), source=7*me)
  do i = 1, 2
    allocate (line(i)%slot(1)[*], source=100*i + me)
  end do
  sync all
  if (any([(a(k)[k], k=1, 3)] /= [11, 22, 33])) error stop 1
  if (size([(a(i)[0], i=1, me - 5)]) /= 0) error stop 2
  if (any([((w(1)[k]%p(i), i=1, min(k, 2)), k=1, 3)] /= [1, 2, -2, 3, -3])) error stop 3
  got = 0
  forall (k=1:4, k /= 2 .and. k /= 4) got(k) = w(2)[k]%p(k)
  if (any(got /= [7, 0, 21])) error stop 4
  forall (i=1:2, k=1:3) square(i, k) = line(i)%slot(1)[k]
  if (any([square] /= [101, 201, 102, 202, 103, 203])) error stop 5
  owner = 0
  forall (k=1:3)
    owner(k) = 4 - k
    got(k) = a(1)[owner(k)]
  end forall
  if (any(got /= [31, 21, 11])) error stop 6
  stat = -1
  write (text, '(3i3)') (a(2)[k, stat=stat], k=3, 1, -1)
  if (text /= ' 32 22 12' .or. stat /= 0) error stop 7
  where (a(:)[2] > 21)
    got = a(:)[3]
  elsewhere (a(:)[1] == 11)
    got = -1
  end where
  if (any(got /= [-1, 32, 33])) error stop 8
  sync all
  k = 0
  text = '2 55'
  if (me == 1) read (text, *) k, a(1)[k]
  if (me == 3) where (a(:)[1] > 11) a(:)[1] = 0
  sync all
  if (a(1)[2] /= 55 .or. any(a(:)[1] /= [11, 0, 0])) error stop 9
end program
