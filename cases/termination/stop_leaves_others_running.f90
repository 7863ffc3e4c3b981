! The other images carry on, and synchronise with each other, after image 1 stops.
! standard: 2008
! requires: termination.stop
! images: 3
! out: 2 finished
! out: 3 finished
program stop_leaves_others_running
  implicit none
  integer :: me
  me = this_image()
  if (me == 1) stop
  sync images (5 - me)
  print '(i0,a)', me, ' finished'
end program
