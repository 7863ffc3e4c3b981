! A scalar allocatable component may be of a type that has a pointer array.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program allocate_component_with_pointer
  implicit none
  type :: inner
    integer, pointer :: y(:)
  end type
  type :: outer
    type(inner), allocatable :: x
  end type
  type(outer) :: item[*]
  allocate (item%x)
  if (.not. allocated(item%x)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
