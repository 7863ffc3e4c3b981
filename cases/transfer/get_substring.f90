! A remote substring is padded, not extended with its neighbours.
! standard: 2008
! requires: transfer.substring
! images: 1 2
! out: done
program get_substring
  implicit none
  character(6) :: text[*]
  character(4) :: copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  text = 'abcdef'
  sync all
  copy = text[right](2:3)
  if (copy /= 'bc') error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
