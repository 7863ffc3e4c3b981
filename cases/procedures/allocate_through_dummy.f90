! A module procedure allocates its caller's coarray with cobounds chosen at run time.
! standard: 2008
! requires: procedures.allocatable
! images: 1 5
! out: done
module builder
  implicit none
contains
  subroutine build(row, length, rows)
    integer, allocatable, intent(inout) :: row(:)[:, :]
    integer, intent(in) :: length, rows
    allocate (row(length)[rows, *], source=this_image())
  end subroutine
end module

program allocate_through_dummy
  use builder
  implicit none
  integer, allocatable :: row(:)[:, :]
  integer :: n
  n = num_images()
  call build(row, 6, 4)
  sync all
  if (size(row) /= 6 .or. ucobound(row, 1) /= 4) error stop 1
  if (row(6)[mod(n - 1, 4) + 1, (n - 1)/4 + 1] /= n) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
