! END TEAM leaves a coarray that was allocated before the construct.
! standard: 2018
! requires: teams.allocation
! images: 1 4
! out: done
program parent_allocation_survives
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: cell[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (cell[*])
  form team (2 - mod(me, 2), parity)
  change team (parity)
    cell[this_image()] = me
  end team
  if (.not. allocated(cell)) error stop 1
  sync all
  if (cell[right] /= right) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
