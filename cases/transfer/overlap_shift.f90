! A section shifted onto itself through a coindex uses the old values.
! standard: 2008
! requires: transfer.overlap
! images: 1 2
! out: done
program overlap_shift
  implicit none
  integer :: row(5)[*]
  integer :: me
  me = this_image()
  row = [1, 2, 3, 4, 5]
  row(2:5)[me] = row(1:4)
  if (any(row /= [1, 1, 2, 3, 4])) error stop 1
  row(:) = row(5:1:-1)[me]
  if (any(row /= [4, 3, 2, 1, 1])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
