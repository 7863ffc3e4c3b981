! Each stage consumes its notifications one at a time, in the order they were sent.
! standard: 2023
! requires: notify.order notify.threshold
! images: 2 4
! out: done
program pipeline
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: slots(3)[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, 3
    if (me == 1) slots(i) = i
    if (me > 1) notify wait (arrived)
    if (slots(i) /= i + me - 1) error stop 1
    if (me < n) slots(i)[me + 1, notify=arrived] = slots(i) + 1
  end do
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
