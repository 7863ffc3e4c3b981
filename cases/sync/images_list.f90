! One image names three others in a list, and the image left out does not wait.
! standard: 2008
! requires: sync.images
! images: 5
! out: done
program images_list
  implicit none
  integer :: cell[*]
  integer :: me
  me = this_image()
  cell = me
  if (me == 3) then
    sync images ([5, 2, 4])
    if (cell[2] + cell[4] + cell[5] /= 11) error stop 1
  else if (me > 1) then
    sync images (3)
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
