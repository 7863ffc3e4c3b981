! ERROR STOP ends every image, wherever it has got to.
! No STAT= catches it, so the last line is never printed.
program leave
  implicit none
  integer :: status
  sync all
  if (this_image() == 1) error stop 3
  sync all (stat=status)
  print '(a)', 'still here'
end program
