! Coarrays allocated and freed in mixed order never overlap.
! standard: 2008
! requires: allocation.allocate allocation.deallocate
! images: 1 3
! out: done
program holes_are_reused_safely
  implicit none
  integer, allocatable :: first(:)[:], second(:)[:], third(:)[:]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (first(10)[*], second(20)[*])
  second = me
  do i = 1, 5
    deallocate (first)
    allocate (third(37*i)[*])
    allocate (first(3*i)[*])
    first = -me
    third = i
    sync all
    if (any(second(:)[right] /= right) .or. any(first(:)[right] /= -right) .or. any(third(:)[right] /= i)) error stop 1
    deallocate (third)
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
