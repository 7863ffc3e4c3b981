! The next sweep overwrites a cell that the neighbour may still be copying.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program halo_without_second_barrier
  implicit none
  integer :: cell[*], halo
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 1, 2
    cell = i ! <-
    sync all
    halo = cell[right] ! <-
  end do
end program
