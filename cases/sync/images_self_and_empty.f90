! An image set that is empty or holds only the executing image waits for nobody.
! standard: 2008
! requires: sync.image-set sync.stat
! images: 1 3
! out: done
program images_self_and_empty
  implicit none
  integer :: nobody(0), stat
  integer :: me
  me = this_image()
  if (me == 1) then
    stat = -1
    sync images (me, stat=stat)
    if (stat /= 0) error stop 1
    stat = -1
    sync images (nobody, stat=stat)
    if (stat /= 0) error stop 2
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
