! With STAT= the others learn that an image has stopped.
! The argument is then undefined, so they must not use it.
program total
  use iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: n, status
  n = this_image()
  call co_sum(n)
  if (this_image() == 1) stop
  call co_max(n, stat=status)
  if (status == 0) then
    print '(a,i0)', 'the largest is ', n
  else if (status == stat_stopped_image) then
    print '(a)', 'an image has stopped'
  end if
end program
