! The target of a pointer component may be allocated through it.
! standard: 2008
! requires: components.pointer
! images: 1 3
! out: done
program pointer_allocated
  implicit none
  type window
    integer, pointer :: view(:) => null()
  end type
  type(window) :: pane[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (pane%view(me))
  pane%view = me
  sync all
  if (pane[right]%view(right) /= right) error stop 1
  sync all
  deallocate (pane%view)
  if (this_image() == 1) print '(a)', 'done'
end program
