! FORM TEAM orders images even when they join different teams.
! standard: 2018
! requires: teams.form
! images: 2 3
! out: done
program form_synchronises
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  cell[right] = me
  form team (me, alone)
  if (cell /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
