! An image redefines what another put just before failing, with nothing to tell it of the failure.
! standard: 2018
! requires: races.after-failure
! images: 2
! verdict: race
program roll_back_without_learning
  implicit none
  integer :: halo[*]
  if (this_image() == 2) then
    halo[1] = 5 ! <-
    fail image
  end if
  halo = 0 ! <-
end program
