! A dummy's cobounds are fixed on entry, whatever happens to the variables that gave them.
! standard: 2008
! requires: images.cobounds procedures.cobounds
! images: 1 4
! out: done
program cobounds_from_arguments
  implicit none
  integer :: cell[*], rows
  integer :: n
  n = num_images()
  rows = 3
  call inspect(cell, rows)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect(grid, extent)
    integer, intent(inout) :: extent
    integer :: grid[extent, *]
    extent = 1
    if (any(ucobound(grid) /= [3, (n + 2)/3])) error stop 1
  end subroutine
end program
