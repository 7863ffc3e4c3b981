! A short string is padded into each element of a remote array.
! standard: 2008
! requires: transfer.character
! images: 1 2
! out: done
program string_fills_array
  implicit none
  character(4) :: words(3)[*]
  character(2) :: short
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  words = '####'
  short = 'ab'
  sync all
  words(2:3)[right] = short
  sync all
  if (any(words /= ['####', 'ab  ', 'ab  '])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
