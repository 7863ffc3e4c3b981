! TEAM= reaches an allocatable component outside the current team.
! standard: 2018
! requires: teams.selector components.allocatable
! images: 2 3
! out: done
program component_of_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  type(team_type) :: alone, world
  integer :: copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  mine%items = [me, -me]
  world = get_team()
  form team (me, alone)
  change team (alone)
    copy = mine[right, team=world]%items(2)
  end team
  if (copy /= -right) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
