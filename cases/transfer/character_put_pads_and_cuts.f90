! A string written to another image is padded or truncated to fit.
! standard: 2008
! requires: transfer.character
! images: 1 2
! out: done
program character_put_pads_and_cuts
  implicit none
  character(5) :: padded[*], cut[*]
  character(2) :: short
  character(8) :: long
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  padded = '#####'
  short = 'ab'
  long = 'abcdefgh'
  sync all
  padded[right] = short
  cut[right] = long
  sync all
  if (padded /= 'ab') error stop 1
  if (cut /= 'abcde') error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
