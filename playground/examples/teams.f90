! Odd and even images form two teams. END TEAM synchronises
! one team only, so image 1 reads the other's sum too soon.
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
  if (this_image() == 1) print '(2i3)', total[1], total[2]
end program
