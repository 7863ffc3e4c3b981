! COUNT and UNTIL_COUNT= may be 64-bit integers.
! standard: 2018
! requires: events.query events.threshold
! images: 1 2
! out: done
program wide_count
  use, intrinsic :: iso_fortran_env, only: event_type, int64
  implicit none
  type(event_type) :: bell[*]
  integer(int64) :: pending
  integer :: i
  do i = 1, 3
    event post (bell)
  end do
  event wait (bell, until_count=2_int64)
  pending = -1
  call event_query(bell, pending)
  if (pending /= 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
