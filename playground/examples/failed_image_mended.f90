! With STAT= the other images still synchronise, and go on.
! Tick "an image may fail" to try other failures as well.
program survive
  use iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: status
  sync all (stat=status)
  if (this_image() == 2) fail image
  sync all (stat=status)
  if (status == stat_failed_image) &
    print '(a,*(1x,i0))', 'going on without', failed_images()
end program
