! A picture split along both dimensions has the right Laplacian after a halo exchange.
! standard: 2008
! requires: examples.halo
! images: 2 4 6
! out: done
program edges_on_tiles
  implicit none
  integer :: tile(0:4, 0:4)[2, *], row, column
  integer :: n, i, j
  n = num_images()
  row = this_image(tile, 1)
  column = this_image(tile, 2)
  do j = 0, 4
    do i = 0, 4
      tile(i, j) = (3*row + i)**2 + 2*(3*column + j)**2
    end do
  end do
  tile(merge(4, 0, row == 1), :) = -1
  if (column > 1) tile(:, 0) = -1
  if (column < n/2) tile(:, 4) = -1
  sync all
  if (row == 1) tile(4, 1:3) = tile(1, 1:3)[2, column]
  if (row == 2) tile(0, 1:3) = tile(3, 1:3)[1, column]
  if (column > 1) tile(1:3, 0) = tile(1:3, 3)[row, column - 1]
  if (column < n/2) tile(1:3, 4) = tile(1:3, 1)[row, column + 1]
  if (any(tile(0:2, 1:3) + tile(2:4, 1:3) + tile(1:3, 0:2) + tile(1:3, 2:4) - 4*tile(1:3, 1:3) /= 6)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
