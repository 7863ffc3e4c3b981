! A coarray of no elements is allocated and has cobounds.
! standard: 2008
! requires: allocation.allocate
! images: 1 2
! out: done
program zero_size
  implicit none
  integer, allocatable :: nothing(:)[:]
  integer :: n
  n = num_images()
  allocate (nothing(0)[3:*])
  if (.not. allocated(nothing)) error stop 1
  if (size(nothing) /= 0 .or. ucobound(nothing, 1) /= n + 2) error stop 2
  deallocate (nothing)
  if (this_image() == 1) print '(a)', 'done'
end program
