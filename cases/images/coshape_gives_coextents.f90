! COSHAPE is the number of cosubscript values in each codimension.
! standard: 2018
! requires: images.coshape
! images: 1 4 5
! out: done
program coshape_gives_coextents
  implicit none
  integer :: grid[0:1, 3:*]
  integer :: n
  n = num_images()
  if (any(coshape(grid) /= [2, (n + 1)/2])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
