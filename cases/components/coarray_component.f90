! A coarray that is a component is allocated and coindexed.
! standard: 2008
! requires: components.coarray
! images: 1 3
! out: done
program coarray_component
  implicit none
  type field
    integer, allocatable :: cells(:)[:]
  end type
  type(field) :: heat
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (heat%cells(2)[*])
  heat%cells(:)[right] = [me, -me]
  sync all
  if (any(heat%cells /= [left, -left])) error stop 1
  deallocate (heat%cells)
  if (this_image() == 1) print '(a)', 'done'
end program
