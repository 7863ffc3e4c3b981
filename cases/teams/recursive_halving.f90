! A recursive procedure halves its team until each image is alone.
! standard: 2018
! requires: teams.change teams.form
! images: 1 4 5
! out: done
program recursive_halving
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  call halve()
  if (this_image() == 1) print '(a)', 'done'
contains
  recursive subroutine halve()
    type(team_type) :: half
    integer :: before, members
    before = num_images()
    if (before == 1) return
    form team (merge(1, 2, this_image() <= before/2), half)
    change team (half)
      call halve()
      members = 1
      call co_sum(members)
      if (members /= merge(before/2, before - before/2, team_number() == 1)) error stop 1
    end team
    if (num_images() /= before) error stop 2
  end subroutine
end program
