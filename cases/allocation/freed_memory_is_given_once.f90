! Two coarrays allocated after one of their size was freed do not share memory.
! standard: 2008
! requires: allocation.allocate
! images: 1 3
! out: done
program freed_memory_is_given_once
  implicit none
  integer, allocatable :: brief(:)[:], first(:)[:], second(:)[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (brief(4)[*])
  deallocate (brief)
  allocate (first(4)[*])
  allocate (second(4)[*])
  first = me
  second = -me
  sync all
  if (any(first(:)[right] /= right) .or. any(second(:)[right] /= -right)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
