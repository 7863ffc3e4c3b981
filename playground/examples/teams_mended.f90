! After END TEAM the current team is all the images again,
! so SYNC ALL orders the two halves.
program halves
  use iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: half
  integer :: total[*] = 0, n
  n = this_image()
  form team (2 - mod(n, 2), half)
  change team (half)
    call co_sum(n)
    total = n
  end team
  sync all
  if (this_image() == 1) print '(2i3)', total[1], total[2]
end program
