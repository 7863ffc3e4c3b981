! IMAGE_INDEX gives zero for a constant cosubscript below the lower cobound.
! standard: 2008
! requires: found.inquiry
! images: 2
! out: done
program image_index_below_cobound
  implicit none
  integer :: cell[0:*]
  if (image_index(cell, [-1]) /= 0) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
