! SYNC ALL does not match SYNC IMAGES.
! standard: 2008
! requires: deadlocks.progress
! images: 2
! verdict: deadlock
program barrier_against_sync_images
  implicit none
  integer :: me
  me = this_image()
  if (me == 1) then
    sync all ! <-
  else
    sync images (1) ! <-
  end if
end program
