! SYNC TEAM orders the initial team from two levels down.
! standard: 2018
! requires: teams.sync
! images: 2 3
! out: done
program sync_grandparent
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: outer, inner, world
  integer :: cell[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  world = get_team()
  form team (me, outer)
  change team (outer)
    form team (1, inner)
    change team (inner)
      do i = 1, 50
        cell = i
        sync team (world)
        if (cell[right, team=world] /= i) error stop 1
        sync team (world)
      end do
    end team
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
