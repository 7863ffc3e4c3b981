! Other images follow a pointer component to its latest target.
! standard: 2008
! requires: components.pointer
! images: 1 2
! out: done
program pointer_retargeted
  implicit none
  type window
    integer, pointer :: view(:) => null()
  end type
  type(window) :: pane[*]
  integer, target :: first(2), second(3)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  first = me
  second = -me
  pane%view => first
  sync all
  if (pane[right]%view(2) /= right) error stop 1
  sync all
  pane%view => second
  sync all
  if (pane[right]%view(3) /= -right) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
