! Each image takes its own lock and then its neighbour's.
! If all take their own first, none can have the second.
program diners
  use iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: fork[*]
  integer :: me, next
  me = this_image()
  next = mod(me, num_images()) + 1
  lock (fork[me])
  lock (fork[next])
  print '(a)', 'eating'
  unlock (fork[next])
  unlock (fork[me])
end program
