! END TEAM frees a coarray component, but not an allocatable component of a coarray.
! standard: 2018
! requires: teams.allocation components.allocatable
! images: 1 3
! out: done
program component_outlives_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type field
    integer, allocatable :: cells(:)[:]
  end type
  type(bag) :: mine[*]
  type(field) :: heat
  type(team_type) :: alone
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  form team (me, alone)
  change team (alone)
    allocate (heat%cells(2)[*])
    mine%items = [me]
  end team
  if (allocated(heat%cells)) error stop 1
  sync all
  if (mine[right]%items(1) /= right) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
