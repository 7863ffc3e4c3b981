! Arrays and scalars take their first values from SOURCE=.
! standard: 2008
! requires: allocation.source
! images: 1 3
! out: done
program sourced
  implicit none
  real, allocatable :: row(:)[:]
  integer, allocatable :: cell[:, :, :]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (row(4)[*], source=real(me))
  allocate (cell[2, 3, *], source=-me)
  sync all
  if (any(row(:)[right] /= right)) error stop 1
  if (cell[1, 1, 1] /= -1) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
