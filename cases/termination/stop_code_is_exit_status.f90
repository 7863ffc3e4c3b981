! The code with which every image stops becomes the exit status, as the standard recommends.
! standard: 2008
! requires: termination.status
! images: 1 3
! status: 5
! out: done
program stop_code_is_exit_status
  implicit none
  integer :: me
  me = this_image()
  if (me == 1) print '(a)', 'done'
  stop 5
end program
