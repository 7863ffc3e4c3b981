! An allocated coarray has the bounds and cobounds it was given.
! standard: 2008
! requires: allocation.allocate
! images: 1 3 5
! out: done
program bounds_and_cobounds
  implicit none
  integer, allocatable :: grid(:, :)[:, :]
  integer :: me, n
  me = this_image()
  n = num_images()
  allocate (grid(0:1, -1:1)[2:3, 0:*])
  if (any(lbound(grid) /= [0, -1]) .or. any(ubound(grid) /= [1, 1])) error stop 1
  if (any(lcobound(grid) /= [2, 0]) .or. any(ucobound(grid) /= [3, (n - 1)/2])) error stop 2
  grid = me
  sync all
  if (grid(1, -1)[2, 0] /= 1) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
