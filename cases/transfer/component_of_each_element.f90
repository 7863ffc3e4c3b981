! One component of every element of a remote array of structures is written.
! standard: 2008
! requires: transfer.derived transfer.section
! images: 1 2
! out: done
program component_of_each_element
  implicit none
  type pair
    integer :: key, item
  end type
  type(pair) :: table(3)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  table = pair(-1, 0)
  sync all
  table(:)[right]%item = [me, 2*me, 3*me]
  sync all
  if (any(table%key /= -1)) error stop 1
  if (any(table%item /= left*[1, 2, 3])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
