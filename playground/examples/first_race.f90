! Image 2 reads the seed while image 1 may still be defining it.
! Press Check, then put SYNC ALL between the two statements.
program first_race
  implicit none
  integer :: seed[*] = 0
  if (this_image() == 1) seed = 100
  if (this_image() == 2) print '(i0)', seed[1]
end program
