! An integer expression is converted when it is put in a real component.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program converted_into_component
  implicit none
  type :: box
    real :: y(2)
  end type
  type(box), allocatable :: items(:)[:]
  integer :: given(2)
  allocate (items(3)[*])
  items(1)%y = 0
  given = [5, 6]
  sync all
  items(1)[3 - this_image()]%y(:) = -given
  sync all
  if (any(items(1)%y /= [-5, -6])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
