! Coarrays of the parent line up again after only one team allocated.
! standard: 2018
! requires: teams.allocation
! images: 2 5
! out: done
program only_one_team_allocates
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: scratch(:)[:], row(:)[:]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  form team (2 - mod(me, 2), parity)
  change team (parity)
    if (team_number() == 1) allocate (scratch(300)[*])
  end team
  allocate (row(2)[*])
  row(:)[right] = me
  sync all
  if (any(row /= left)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
