! Sibling teams reduce and broadcast long arrays of different sizes at the same time.
! standard: 2018
! requires: collectives.sum collectives.broadcast teams.relative
! images: 3 4
! out: done
program long_collectives_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: values(:)
  integer :: me, i
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    values = [(i, i=1, 301*team_number())]
    call co_sum(values)
    if (any(values /= num_images()*[(i, i=1, size(values))])) error stop 1
    values = this_image()
    call co_broadcast(values, num_images())
    if (any(values /= num_images())) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
