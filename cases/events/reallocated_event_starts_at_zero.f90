! An event allocated again does not remember earlier posts.
! standard: 2018
! requires: events.independent events.query
! images: 1 2
! out: done
program reallocated_event_starts_at_zero
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type), allocatable :: bell[:]
  integer :: pending
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (bell[*])
  event post (bell[right])
  deallocate (bell)
  allocate (bell[*])
  call event_query(bell, pending)
  if (pending /= 0) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
