! MOVE_ALLOC replaces an allocated coarray and orders the accesses around it.
! standard: 2018
! requires: allocation.move
! images: 1 3
! out: done
program move_keeps_values
  implicit none
  integer, allocatable :: draft(:)[:], kept(:)[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (draft(2:4)[0:*], kept(1)[*])
  draft = me
  call move_alloc(draft, kept)
  if (allocated(draft)) error stop 1
  if (lbound(kept, 1) /= 2 .or. lcobound(kept, 1) /= 0) error stop 2
  if (any(kept(:)[right - 1] /= right)) error stop 3
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
