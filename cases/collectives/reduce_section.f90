! CO_REDUCE with a module function works on a strided section.
! standard: 2018
! requires: collectives.reduce
! images: 1 3
! out: done
module operations
  implicit none
contains
  pure integer function union(a, b)
    integer, intent(in) :: a, b
    union = ior(a, b)
  end function
end module

program reduce_section
  use operations
  implicit none
  integer :: masks(3)
  integer :: me, n
  me = this_image()
  n = num_images()
  masks = 2**(me - 1)
  call co_reduce(masks(1:3:2), union)
  if (any(masks /= [2**n - 1, 2**(me - 1), 2**n - 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
