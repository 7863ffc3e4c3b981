! The argument of a collective may be a coarray.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program sum_of_coarray
  implicit none
  integer :: total(2)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  total = [me, 1]
  call co_sum(total)
  sync all
  if (any(total(:)[right] /= [n*(n + 1)/2, n])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
