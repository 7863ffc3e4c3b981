! A barrier made of a count and a generation number separates three rounds.
use iso_fortran_env
implicit none
integer(atomic_int_kind) :: arrived[*] = 0, generation[*] = 0, before, seen
integer :: value(3)[*], total, round
total = 0
do round = 1, 3
  value(round) = round
  sync memory
  call atomic_fetch_add(arrived[1], 1, before)
  if (before == num_images() - 1) then
    call atomic_define(arrived[1], 0)
    call atomic_define(generation[1], round)
  end if
  do
    call atomic_ref(seen, generation[1])
    if (seen == round) exit
  end do
  sync memory; total = total + value(round)[mod(this_image(), num_images()) + 1]
end do
if (this_image() == 1) print '(i0)', total
end
