! Image 2 fails. The others meet that at SYNC ALL, where
! without STAT= it is error termination.
program survive
  implicit none
  sync all
  if (this_image() == 2) fail image
  sync all
  print '(a)', 'all is well'
end program
