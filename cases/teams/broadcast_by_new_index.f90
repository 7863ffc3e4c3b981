! SOURCE_IMAGE is an index in the current team.
! standard: 2018
! requires: teams.new-index collectives.broadcast
! images: 1 3
! out: done
program broadcast_by_new_index
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: mirror
  integer :: token
  integer :: me, n
  me = this_image()
  n = num_images()
  token = me
  form team (1, mirror, new_index=n + 1 - me)
  change team (mirror)
    call co_broadcast(token, 1)
  end team
  if (token /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
