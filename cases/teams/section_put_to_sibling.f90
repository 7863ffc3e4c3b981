! TEAM_NUMBER= writes a strided section of an allocatable coarray of the parent team.
! standard: 2018
! requires: teams.selector transfer.section
! images: 2 3
! out: done
program section_put_to_sibling
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer, allocatable :: cells(:)[:]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (cells(5)[*])
  cells = 0
  form team (me, alone)
  change team (alone)
    cells(5:1:-2)[1, team_number=right] = me*[1, 2, 3]
  end team
  sync all
  if (any(cells /= left*[3, 0, 2, 0, 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
