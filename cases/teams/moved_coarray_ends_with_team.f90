! END TEAM frees a coarray that MOVE_ALLOC allocated inside the construct.
! standard: 2018
! requires: teams.allocation allocation.move
! images: 1 3
! out: done
program moved_coarray_ends_with_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer, allocatable :: old[:], new[:]
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    allocate (old[*])
    old = team_number()
    call move_alloc(old, new)
    if (new[1] /= team_number()) error stop 1
  end team
  if (allocated(new)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
