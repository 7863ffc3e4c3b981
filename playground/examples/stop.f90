! STOP ends one image. The others go on and may still read
! its coarrays; STAT= tells them that it has stopped.
program leave
  use iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: last[*], status
  last = 10 * this_image()
  sync all
  if (this_image() == 1) stop
  sync all (stat=status)
  if (status == stat_stopped_image) &
    print '(a,i0)', 'image 1 stopped, and left ', last[1]
end program
