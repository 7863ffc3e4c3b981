! A scalar allocatable component of a coarray may be a string.
! standard: 2008
! requires: found.component
! images: 2
! out: done
program scalar_string_component
  implicit none
  type :: box
    character(3), allocatable :: x
  end type
  type(box) :: item[*]
  character(3) :: got
  allocate (item%x)
  item%x = 'abc'
  sync all
  got = item[3 - this_image()]%x
  if (got /= 'abc') error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
