! A section of a fixed array is copied behind a scalar pointer component.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program section_behind_scalar_pointer
  implicit none
  type :: inner
    integer :: y(2, 2)
  end type
  type :: outer
    type(inner), pointer :: x
  end type
  type(outer) :: item[*]
  integer :: other
  other = 3 - this_image()
  allocate (item%x)
  item%x%y = reshape([1, 2, 3, 4], [2, 2])
  sync all
  item[other]%x%y(:, 1) = item[other]%x%y(:, 2)
  sync all
  if (any(item%x%y(:, 1) /= [3, 4])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
