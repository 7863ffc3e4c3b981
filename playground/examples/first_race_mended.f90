! SYNC ALL ends a segment on every image, and orders all that
! came before it ahead of all that comes after.
program first_race
  implicit none
  integer :: seed[*] = 0
  if (this_image() == 1) seed = 100
  sync all
  if (this_image() == 2) print '(i0)', seed[1]
end program
