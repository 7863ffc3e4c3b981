! ERRMSG= is defined as by assignment, so nothing of its old value remains.
! standard: 2008
! requires: sync.errmsg
! images: 2
! out: done
program message_is_padded
  implicit none
  character(2000) :: message
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  message = repeat(achar(1), len(message))
  sync all (stat=stat, errmsg=message)
  if (message == '') error stop 1
  if (index(message, achar(1)) /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
