! Each element of an array has its own coarray component.
! standard: 2023
! requires: components.holder-array
! images: 1 3
! out: done
program array_of_coarray_holders
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  type(field) :: fields(2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 1, 2
    allocate (fields(i)%cell[*])
    fields(i)%cell = i*me
  end do
  sync all
  if (fields(1)%cell[right] /= right .or. fields(2)%cell[right] /= 2*right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
