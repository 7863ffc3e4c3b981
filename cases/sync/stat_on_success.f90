! Each SYNC statement zeroes STAT= and leaves ERRMSG= alone when it succeeds.
! standard: 2008
! requires: sync.stat
! images: 1 3
! out: done
program stat_on_success
  implicit none
  integer :: stats(3)
  character(20) :: message
  stats = -1
  message = 'untouched'
  sync all (stat=stats(1), errmsg=message)
  sync images (*, stat=stats(2), errmsg=message)
  sync memory (stat=stats(3), errmsg=message)
  if (any(stats /= 0)) error stop 1
  if (message /= 'untouched') error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
