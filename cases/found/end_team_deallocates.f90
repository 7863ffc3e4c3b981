! END TEAM deallocates a coarray that was allocated inside the construct.
! standard: 2018
! requires: found.team
! images: 2
! out: done
program end_team_deallocates
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer, allocatable :: cell[:]
  form team (1, everyone)
  change team (everyone)
    allocate (cell[*])
  end team
  if (allocated(cell)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
