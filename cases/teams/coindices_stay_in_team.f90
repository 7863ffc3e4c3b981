! Coindices inside a team reach exactly the members of that team.
! standard: 2018
! requires: teams.relative
! images: 1 4 5
! out: done
program coindices_stay_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[*], total
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = me
  total = 0
  form team (2 - mod(me, 2), parity)
  change team (parity)
    do i = 1, num_images()
      total = total + cell[i]
    end do
  end team
  if (total /= sum([(i, i=2 - mod(me, 2), n, 2)])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
