! The images form a grid with two rows. Five images leave
! the last column half empty, so image 5 has nobody below it.
program grid
  implicit none
  integer :: cell[2, *], here(2), other
  cell = 10 * this_image()
  here = this_image(cell)
  other = 3 - here(1)
  sync all
  print '(a,2i2,a,i0)', 'at', here, ' I see ', &
    cell[other, here(2)]
end program
