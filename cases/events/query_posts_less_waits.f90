! The count starts at zero, and six posts and three waits leave three.
! standard: 2018
! requires: events.query events.post
! images: 1 2
! out: done
program query_posts_less_waits
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call event_query(bell, pending)
  if (pending /= 0) error stop 1
  sync all
  do i = 1, 6
    event post (bell[right])
  end do
  sync all
  do i = 1, 3
    event wait (bell)
  end do
  call event_query(bell, pending)
  if (pending /= 3) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
