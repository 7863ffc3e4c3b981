! The index of a FORALL construct is a cosubscript.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program forall_gathers
  implicit none
  integer :: cell[*], gathered(3), doubled(3)
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = 10*me
  sync all
  forall (i=1:n)
    gathered(i) = cell[i]
    doubled(i) = 2*gathered(i)
  end forall
  if (any(doubled(:n) /= [(20*i, i=1, n)])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
