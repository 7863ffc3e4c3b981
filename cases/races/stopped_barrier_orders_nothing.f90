! A SYNC ALL that reports a stopped image does not order the active ones.
! standard: 2008
! requires: races.unordered stopped.sync-all
! images: 3
! verdict: race
program stopped_barrier_orders_nothing
  implicit none
  integer :: cell[*] = 0, copy
  integer :: me, stat
  me = this_image()
  if (me == 3) stop
  if (me == 1) cell = 1 ! <-
  sync all (stat=stat)
  if (me == 2) copy = cell[1] ! <-
end program
