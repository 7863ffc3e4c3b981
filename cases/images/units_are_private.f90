! One unit number names a different file on each image.
! standard: 2008
! requires: images.units
! images: 1 3
! out: done
program units_are_private
  implicit none
  integer :: stored
  integer :: me
  me = this_image()
  open (20, status='scratch')
  write (20, '(i4)') me
  sync all
  rewind (20)
  read (20, '(i4)') stored
  close (20)
  if (stored /= me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
