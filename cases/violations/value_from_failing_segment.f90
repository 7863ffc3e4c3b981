! An image uses what another put in the segment in which it failed.
! standard: 2018
! requires: violations.failing-segment
! images: 2
! verdict: violation
program value_from_failing_segment
  implicit none
  integer :: halo[*] = 0, status
  if (this_image() == 2) then
    halo[1] = 5 ! <-
    fail image
  end if
  sync all (stat=status)
  print '(i0)', halo ! <-
end program
