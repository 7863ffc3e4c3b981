! SYNC MEMORY involves no other image, so a stopped one is no error.
! standard: 2008
! requires: stopped.unaffected sync.stat
! images: 2
! out: done
program sync_memory_succeeds
  implicit none
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  sync memory (stat=stat)
  if (stat /= 0) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
