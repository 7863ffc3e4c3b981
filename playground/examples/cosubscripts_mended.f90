! IMAGE_INDEX turns cosubscripts into an image's index,
! and gives 0 where the grid has no image.
program grid
  implicit none
  integer :: cell[2, *], here(2), other
  cell = 10 * this_image()
  here = this_image(cell)
  other = 3 - here(1)
  sync all
  if (image_index(cell, [other, here(2)]) /= 0) then
    print '(a,2i2,a,i0)', 'at', here, ' I see ', &
      cell[other, here(2)]
  else
    print '(a,2i2,a)', 'at', here, ' I am alone'
  end if
end program
