! A coindexed loop bound is read once, before the first iteration.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program as_loop_bound
  implicit none
  integer :: limit[*], passes
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  limit = 3
  passes = 0
  sync all
  do i = 1, limit[right]
    sync all
    limit = 1
    passes = passes + 1
  end do
  if (passes /= 3) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
