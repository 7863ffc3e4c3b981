! An image alone in its team is image 1 and waits for nobody.
! standard: 2018
! requires: teams.relative
! images: 1 3
! out: done
program teams_of_one
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*]
  integer :: me, i
  me = this_image()
  cell = me
  form team (100*me, alone)
  change team (alone)
    do i = 1, me
      sync all
    end do
    if (this_image() /= 1 .or. cell[1] /= me) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
