! Image 1 hands jobs to whichever worker asks, through one event and a flag for each worker.
use iso_fortran_env
implicit none
integer, parameter :: jobs = 6
type(event_type) :: request[*], reply[*]
integer(atomic_int_kind) :: asking(64)[*] = 0, flag
integer :: job[*], answer(64)[*] = 0, me, next, dismissed, total, w
me = this_image()
if (me == 1) then
  next = 1; dismissed = 0; total = 0
  do while (dismissed < num_images() - 1)
    event wait (request)
    do w = 2, num_images()
      call atomic_ref(flag, asking(w))
      if (flag == 1) exit
    end do
    sync memory
    call atomic_define(asking(w), 0)
    total = total + answer(w)
    job[w] = merge(next, 0, next <= jobs)
    if (next > jobs) dismissed = dismissed + 1
    next = next + 1
    event post (reply[w])
  end do
  print '(i0)', total
else
  do
    sync memory
    call atomic_define(asking(me)[1], 1)
    event post (request[1])
    event wait (reply)
    if (job == 0) exit
    answer(me)[1] = job**2
  end do
end if
sync all
end
