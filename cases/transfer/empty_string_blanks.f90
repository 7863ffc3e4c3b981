! Writing an empty string fills the remote string with blanks.
! standard: 2008
! requires: transfer.character
! images: 1 2
! out: done
program empty_string_blanks
  implicit none
  character(3) :: word[*]
  character(0) :: empty
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  word = '###'
  empty = ''
  sync all
  word[right] = empty
  sync all
  if (word /= '   ') error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
