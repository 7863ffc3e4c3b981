! A coarray may hold a C pointer, which its own image uses.
! standard: 2008
! requires: constraints.type constraints.component-type constraints.coindexed-type
! images: 1 2
! out: done
program c_pointer_inside_coarray
  use, intrinsic :: iso_c_binding, only: c_associated, c_loc, c_ptr
  implicit none
  type box
    type(c_ptr) :: address
    integer :: owner
  end type
  type(box) :: mine[*]
  integer, target :: hidden
  mine = box(c_loc(hidden), this_image())
  sync all
  if (.not. c_associated(mine%address, c_loc(hidden))) error stop 1
  if (mine[num_images()]%owner /= num_images()) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
