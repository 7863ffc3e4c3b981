! An element, a section and a component of a coarray have its cobounds.
! standard: 2008
! requires: images.subobject
! images: 1 5
! out: done
program subobject_keeps_cobounds
  implicit none
  type pair
    integer :: first, second
  end type
  type(pair) :: pairs(3)[0:1, 4:*]
  integer :: n
  n = num_images()
  if (any(lcobound(pairs(2)) /= [0, 4])) error stop 1
  if (any(ucobound(pairs(1:2)) /= [1, 4 + (n - 1)/2])) error stop 2
  if (any(this_image(pairs(1)%second) /= this_image(pairs))) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
