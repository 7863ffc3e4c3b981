! A value of rank one is put in a row of a component of rank three.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program row_of_component
  implicit none
  type :: box
    integer, allocatable :: x(:, :, :)
  end type
  type(box) :: item[*]
  integer :: given(2)
  allocate (item%x(2, 2, 2))
  item%x = 0
  given = [5, 6]
  sync all
  item[3 - this_image()]%x(1, :, 2) = given
  sync all
  if (any(item%x(1, :, 2) /= [5, 6]) .or. count(item%x /= 0) /= 2) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
