! A nested END TEAM frees only what its own construct allocated.
! standard: 2018
! requires: teams.allocation
! images: 1 3
! out: done
program inner_end_keeps_outer_coarray
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: outer, inner
  integer, allocatable :: kept[:], brief[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  form team (1, outer, new_index=me)
  change team (outer)
    allocate (kept[*])
    kept = me
    form team (me, inner)
    change team (inner)
      allocate (brief[*])
    end team
    if (allocated(brief)) error stop 1
    if (kept[right] /= right) error stop 2
  end team
  if (allocated(kept)) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
