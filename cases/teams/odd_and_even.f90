! Odd and even images form two teams, each with its own number and size.
! standard: 2018
! requires: teams.form teams.number teams.relative
! images: 1 2 5
! out: done
program odd_and_even
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: me, n
  me = this_image()
  n = num_images()
  if (team_number() /= -1) error stop 1
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (team_number() /= 2 - mod(me, 2)) error stop 2
    if (num_images() /= (n + mod(me, 2))/2) error stop 3
  end team
  if (team_number() /= -1 .or. num_images() /= n .or. this_image() /= me) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
