! An allocatable component is reached by team index.
! standard: 2018
! requires: teams.relative components.allocatable
! images: 4
! out: done
program component_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  type(team_type) :: half
  integer :: me
  me = this_image()
  allocate (mine%items(1), source=me)
  form team ((me + 1)/2, half)
  change team (half)
    if (mine[3 - this_image()]%items(1) + me /= 4*team_number() - 1) error stop 1
  end team
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
