! Returning from a procedure frees its local coarray and synchronises.
! standard: 2008
! requires: allocation.automatic
! images: 1 3
! out: done
program freed_on_return
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call work(1)
  if (cell /= left) error stop 1
  call work(2)
  if (cell /= 2*left) error stop 2
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine work(factor)
    integer, intent(in) :: factor
    integer, allocatable :: scratch[:]
    if (allocated(scratch)) error stop 3
    allocate (scratch[*])
    cell[right] = factor*me
  end subroutine
end program
