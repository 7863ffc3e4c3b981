! A stopped image still counts in NUM_IMAGES, and the others keep their indices.
! standard: 2008
! requires: stopped.unaffected images.count
! images: 2
! out: done
program images_keep_their_indices
  implicit none
  integer :: me, stat
  me = this_image()
  if (me == 1) stop
  sync all (stat=stat)
  if (num_images() /= 2 .or. this_image() /= 2) error stop 1
  print '(a)', 'done'
end program
