! A cosubscript exceeds its cobound although the image it would map to exists.
! standard: 2008
! requires: violations.image-exists
! images: 4
! verdict: violation
program cosubscript_outside_cobounds
  implicit none
  integer :: cell[2, *]
  integer :: me
  me = this_image()
  if (me == 1) cell[me + 2, 1] = 1 ! <-
end program
