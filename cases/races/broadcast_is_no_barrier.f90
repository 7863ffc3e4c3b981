! CO_BROADCAST does not order the accesses around it.
! standard: 2018
! requires: races.no-order
! images: 2
! verdict: race
program broadcast_is_no_barrier
  implicit none
  integer :: cell[*] = 0, token
  integer :: me
  me = this_image()
  token = me
  if (me == 1) cell = 3 ! <-
  call co_broadcast(token, 1)
  if (me == 2) token = cell[1] ! <-
end program
