! An event is posted through a dummy argument.
! standard: 2018
! requires: events.post procedures.dummy
! images: 1 2
! out: done
program passed_to_procedure
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call ring(bell)
  sync all
  call event_query(bell, pending)
  if (pending /= 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine ring(signal)
    type(event_type), intent(inout) :: signal[*]
    event post (signal[right])
  end subroutine
end program
