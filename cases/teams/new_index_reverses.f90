! NEW_INDEX= numbers the images backwards.
! standard: 2018
! requires: teams.new-index
! images: 1 3 4
! out: done
program new_index_reverses
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: mirror
  integer :: cell[*]
  integer :: me, n
  me = this_image()
  n = num_images()
  cell = me
  form team (1, mirror, new_index=n + 1 - me)
  change team (mirror)
    if (this_image() /= n + 1 - me) error stop 1
    if (cell[1] /= n) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
