! A long array of odd length arrives complete.
! standard: 2008
! requires: transfer.put
! images: 1 2
! out: done
program long_array
  implicit none
  integer, parameter :: length = 30011
  integer, allocatable :: inbox(:)[:], source(:)
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (inbox(length)[*], source(length))
  do i = 1, length
    source(i) = i + me
  end do
  inbox(:)[right] = source
  sync all
  if (any(inbox - source /= left - me)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
