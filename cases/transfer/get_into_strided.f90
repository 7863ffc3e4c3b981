! A contiguous remote array is read into every other local element.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program get_into_strided
  implicit none
  integer :: row(3)[*], copy(5)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me*[1, 2, 3]
  copy = 0
  sync all
  copy(1:5:2) = row(:)[right]
  if (any(copy /= right*[1, 0, 2, 0, 3])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
