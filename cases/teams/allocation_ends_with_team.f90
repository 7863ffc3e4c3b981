! Teams allocate different sizes, END TEAM frees them, and the parent can allocate again.
! standard: 2018
! requires: teams.allocation
! images: 1 4 5
! out: done
program allocation_ends_with_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: row(:)[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  form team (2 - mod(me, 2), parity)
  change team (parity)
    allocate (row(50*team_number())[*])
    row = this_image()
    sync all
    if (any(row(:)[num_images()] /= num_images())) error stop 1
  end team
  if (allocated(row)) error stop 2
  allocate (row(3)[*])
  row = me
  sync all
  if (any(row(:)[right] /= right)) error stop 3
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
