! MOVE_ALLOC grows a coarray step by step.
! standard: 2018
! requires: allocation.move
! images: 1 3
! out: done
program grow_with_move_alloc
  implicit none
  integer, allocatable :: row(:)[:], larger(:)[:]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (row(0)[*])
  do i = 1, 4
    allocate (larger(i)[*])
    larger(:i - 1) = row
    larger(i) = i*me
    call move_alloc(larger, row)
  end do
  if (any(row(:)[right] /= right*[1, 2, 3, 4])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
