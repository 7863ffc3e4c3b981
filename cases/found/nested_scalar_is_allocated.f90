! ALLOCATED sees a scalar component inside a component on another image.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program nested_scalar_is_allocated
  implicit none
  type :: inner
    integer, allocatable :: y
  end type
  type :: outer
    type(inner) :: x
  end type
  type(outer) :: item[*]
  allocate (item%x%y)
  sync all
  if (.not. allocated(item[3 - this_image()]%x%y)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
