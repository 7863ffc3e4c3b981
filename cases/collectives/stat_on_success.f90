! Collectives zero STAT and leave ERRMSG alone.
! standard: 2018
! requires: collectives.stat
! images: 1 3
! out: done
program stat_on_success
  implicit none
  integer :: level, stats(4)
  character(20) :: message
  integer :: me, n
  me = this_image()
  n = num_images()
  stats = -1
  message = 'untouched'
  level = me
  call co_max(level, stat=stats(1), errmsg=message)
  call co_sum(level, stat=stats(2), errmsg=message)
  call co_min(level, stat=stats(3))
  call co_broadcast(level, 1, stat=stats(4))
  if (any(stats /= 0) .or. message /= 'untouched') error stop 1
  if (level /= n*n) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
