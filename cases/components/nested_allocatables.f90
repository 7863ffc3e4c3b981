! A reference follows two levels of allocatable components.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program nested_allocatables
  implicit none
  type leaf
    integer, allocatable :: items(:)
  end type
  type branch
    type(leaf), allocatable :: leaves(:)
  end type
  type(branch) :: tree[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (tree%leaves(2))
  allocate (tree%leaves(2)%items(3))
  tree%leaves(2)%items(:) = me*[1, 2, 3]
  sync all
  if (tree[right]%leaves(2)%items(3) /= 3*right) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
