! SYNC IMAGES without STAT= ends the program in error when its partner has stopped.
! standard: 2008
! requires: stopped.no-stat
! images: 2
! status: error
program sync_images_without_stat
  implicit none
  integer :: me
  me = this_image()
  if (me == 2) stop
  sync images (2)
  print '(a)', 'not reached'
end program
