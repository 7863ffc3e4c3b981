! An MCS lock guards a counter: each image queues behind the last, and polls a flag of its own.
use iso_fortran_env
implicit none
integer, parameter :: rounds = 2
integer(atomic_int_kind) :: last[*] = 0, successor[*] = 0, waiting[*] = 0, old, seen
integer :: total[*] = 0, me, i
me = this_image()
do i = 1, rounds
  call atomic_define(successor, 0)
  call atomic_define(waiting, 1)
  sync memory
  do
    call atomic_ref(seen, last[1])
    call atomic_cas(last[1], old, seen, me)
    if (old == seen) exit
  end do
  if (old /= 0) then
    call atomic_define(successor[old], me)
    do
      call atomic_ref(seen, waiting)
      if (seen == 0) exit
    end do
  end if
  sync memory
  total[1] = total[1] + 1
  sync memory
  call atomic_cas(last[1], old, me, 0)
  if (old == me) cycle
  do
    call atomic_ref(seen, successor)
    if (seen /= 0) exit
  end do
  call atomic_define(waiting[seen], 0)
end do
sync all
if (me == 1) print '(i0)', total
end
