! Writing a remote substring leaves the rest of the string alone.
! standard: 2008
! requires: transfer.substring
! images: 1 2
! out: done
program put_substring
  implicit none
  character(6) :: text[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  text = '......'
  sync all
  text[right](3:4) = 'XY'
  sync all
  if (text /= '..XY..') error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
