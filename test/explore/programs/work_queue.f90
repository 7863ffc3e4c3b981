! Images take items from a queue under a lock, and an item may add two more. They poll until none is left or in hand.
use iso_fortran_env
implicit none
integer, parameter :: items = 7
type(lock_type) :: guard[*]
integer :: queue(items)[*] = 1, head[*] = 1, tail[*] = 1, busy[*] = 0, total[*] = 0, item, child
logical :: finished
do
  item = 0
  lock (guard[1])
  if (head[1] <= tail[1]) then
    item = queue(head[1])[1]
    head[1] = head[1] + 1
    busy[1] = busy[1] + 1
  end if
  finished = item == 0 .and. busy[1] == 0
  unlock (guard[1])
  if (finished) exit
  if (item == 0) cycle
  lock (guard[1])
  do child = 2*item, min(2*item + 1, items)
    tail[1] = tail[1] + 1
    queue(tail[1])[1] = child
  end do
  total[1] = total[1] + item
  busy[1] = busy[1] - 1
  unlock (guard[1])
end do
sync all
if (this_image() == 1) print '(i0)', total
end
