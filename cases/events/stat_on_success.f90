! Post, wait and query all zero their STAT.
! standard: 2018
! requires: events.stat
! images: 1 2
! out: done
program stat_on_success
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: stats(3), pending
  character(20) :: message
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  stats = -1
  message = 'untouched'
  event post (bell[right], stat=stats(1), errmsg=message)
  event wait (bell, stat=stats(2), errmsg=message)
  call event_query(bell, pending, stats(3))
  if (any(stats /= 0)) error stop 1
  if (message /= 'untouched') error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
