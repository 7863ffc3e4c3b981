! A zero or negative UNTIL_COUNT= consumes one post.
! standard: 2018
! requires: events.threshold
! images: 1 2
! out: done
program threshold_is_at_least_one
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending
  integer :: i
  do i = 1, 5
    event post (bell)
  end do
  do i = -1, 0
    event wait (bell, until_count=i)
  end do
  call event_query(bell, pending)
  if (pending /= 3) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
