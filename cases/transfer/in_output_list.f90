! Coindexed objects appear in an output list.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program in_output_list
  implicit none
  integer :: cell[*]
  character(8) :: text
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = me
  sync all
  write (text, '(*(i1))') (cell[i], i=1, n)
  if (text /= '12345678'(:n)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
