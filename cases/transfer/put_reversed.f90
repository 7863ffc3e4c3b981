! A strided local section is written to a remote section with a negative stride.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program put_reversed
  implicit none
  integer :: row(5)[*], source(6)
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  source = [(10*me + i, i=1, 6)]
  sync all
  row(5:1:-2)[right] = source(2:6:2)
  sync all
  if (any(row /= [10*left + 6, 0, 10*left + 4, 0, 10*left + 2])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
