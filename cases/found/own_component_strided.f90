! An assignment from this image's own coindexed component reads all of it before it writes.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program own_component_strided
  implicit none
  type :: box
    integer :: x(2, 5)
  end type
  type(box) :: item[*]
  item%x = 0
  item%x(1, 1::4) = [1, 2]
  item%x(::3, 1::4) = item[this_image()]%x(::3, 5:1:-4)
  if (any(item%x(1, 1::4) /= [2, 1])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
