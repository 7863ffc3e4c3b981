! ERROR STOP ends an image that is busy in a loop.
! standard: 2008
! requires: termination.error-stop
! images: 2
! status: error
program error_stop_ends_spinning
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: never[*] = 0, seen
  integer :: me
  me = this_image()
  if (me == 2) error stop 3
  do
    call atomic_ref(seen, never)
    if (seen /= 0) exit
  end do
  print '(a)', 'not reached'
end program
