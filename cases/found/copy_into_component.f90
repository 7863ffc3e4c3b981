! A plain coarray on one image is copied into an allocatable component on another.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program copy_into_component
  implicit none
  type :: box
    integer, allocatable :: x(:)
  end type
  type(box) :: item[*]
  integer :: row(2)[*], other
  other = 3 - this_image()
  allocate (item%x(2))
  row = this_image()
  sync all
  item[other]%x(:) = row(:)[other]
  sync all
  if (any(item%x /= this_image())) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
