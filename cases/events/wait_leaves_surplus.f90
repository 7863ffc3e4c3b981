! A wait subtracts its threshold and keeps the surplus.
! standard: 2018
! requires: events.threshold
! images: 1 2
! out: done
program wait_leaves_surplus
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 1, 5
    event post (bell[right])
  end do
  sync all
  event wait (bell, until_count=3)
  call event_query(bell, pending)
  if (pending /= 2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
