! An element of an allocatable coarray has its own allocatable component.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program in_allocatable_coarray
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag), allocatable :: shelf(:)[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (shelf(2)[*])
  allocate (shelf(2)%items(me), source=me)
  sync all
  if (allocated(shelf(1)[right]%items)) error stop 1
  if (shelf(2)[right]%items(right) /= right) error stop 2
  sync all
  deallocate (shelf)
  if (this_image() == 1) print '(a)', 'done'
end program
