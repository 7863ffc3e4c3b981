! Two images write different components of one structure at the same time.
! standard: 2008
! requires: races.disjoint
! images: 2
! out: done
program separate_components_do_not_race
  use, intrinsic :: iso_fortran_env, only: int16
  implicit none
  type pair
    integer(int16) :: key, item
  end type
  type(pair) :: shared[*]
  integer :: me
  me = this_image()
  if (me == 1) shared%key = 3
  if (me == 2) shared[1]%item = 4
  sync all
  if (shared[1]%key /= 3 .or. shared[1]%item /= 4) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
