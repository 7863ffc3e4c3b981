! Neighbours on a ring exchange a value at each step, and signal it with atomic step counts.
use iso_fortran_env
implicit none
integer, parameter :: steps = 10
integer(atomic_int_kind) :: sent[*] = 0, taken[*] = 0, seen
integer :: ghost[*], u, me, left, right, t
me = this_image(); left = modulo(me - 2, num_images()) + 1; right = mod(me, num_images()) + 1; u = me
do t = 1, steps
  do
    call atomic_ref(seen, taken)
    if (seen == t - 1) exit
  end do
  sync memory
  ghost[right] = u
  sync memory
  call atomic_define(sent[right], t)
  do
    call atomic_ref(seen, sent)
    if (seen == t) exit
  end do
  sync memory
  u = ghost
  sync memory
  call atomic_define(taken[left], t)
end do
call co_sum(u)
if (me == 1) print '(i0)', u
end
