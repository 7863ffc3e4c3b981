! After SYNC ALL every image sees what image 1 defined before it.
! standard: 2008
! requires: sync.all
! images: 1 2 5
! out: done
program all_publishes_value
  implicit none
  integer :: seed[*]
  integer :: me
  me = this_image()
  if (me == 1) seed = 321
  sync all
  if (me > 1) seed = seed[1]
  if (seed /= 321) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
