! ERROR STOP on the last running image still makes the program fail.
! standard: 2008
! requires: termination.error-stop
! images: 2 3
! status: error
program error_stop_after_others_end
  implicit none
  integer :: stat
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) then
    sync all (stat=stat)
    error stop 5
  end if
end program
