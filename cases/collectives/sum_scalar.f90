! Every image receives the sum of a variable that is not a coarray.
! standard: 2018
! requires: collectives.sum
! images: 1 2 5
! out: done
program sum_scalar
  implicit none
  integer :: total
  integer :: me, n
  me = this_image()
  n = num_images()
  total = me
  call co_sum(total)
  if (total /= n*(n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
