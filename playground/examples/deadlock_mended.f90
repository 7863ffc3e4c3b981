! Every image takes the lock with the lower index first,
! so there can be no cycle of waits.
program diners
  use iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: fork[*]
  integer :: me, next, low, high
  me = this_image()
  next = mod(me, num_images()) + 1
  low = min(me, next)
  high = max(me, next)
  lock (fork[low])
  lock (fork[high])
  print '(a)', 'eating'
  unlock (fork[high])
  unlock (fork[low])
end program
