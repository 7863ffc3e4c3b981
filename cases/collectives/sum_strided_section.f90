! Summing a section leaves the other elements alone.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program sum_strided_section
  implicit none
  integer :: grid(3, 3), expected(3, 3)
  integer :: me, n
  me = this_image()
  n = num_images()
  grid = me
  expected = me
  expected(1:3:2, 2:3) = n*(n + 1)/2
  call co_sum(grid(1:3:2, 3:2:-1))
  if (any(grid /= expected)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
