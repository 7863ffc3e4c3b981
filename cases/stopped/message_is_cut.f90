! A message that is too long for ERRMSG= does not spill into the next array element.
! standard: 2008
! requires: sync.errmsg
! images: 2
! out: done
program message_is_cut
  implicit none
  character(4) :: messages(40)
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  messages = '....'
  sync images (2, stat=stat, errmsg=messages(1))
  if (messages(1) == '....') error stop 1
  if (any(messages(2:) /= '....')) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
