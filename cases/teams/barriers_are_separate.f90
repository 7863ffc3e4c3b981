! Sibling teams execute different numbers of barriers.
! standard: 2018
! requires: teams.relative
! images: 2 5
! out: done
program barriers_are_separate
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[*]
  integer :: me, i
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    do i = 1, 4*team_number()
      cell = i
      sync all
      if (cell[1] /= i) error stop 1
      sync all
    end do
  end team
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
