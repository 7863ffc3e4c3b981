! SYNC MEMORY needs no partner.
! standard: 2008
! requires: sync.memory sync.stat
! images: 2
! out: done
program memory_does_not_wait
  implicit none
  integer :: stat
  integer :: me, i
  me = this_image()
  do i = 1, me
    stat = -1
    sync memory (stat=stat)
    if (stat /= 0) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
