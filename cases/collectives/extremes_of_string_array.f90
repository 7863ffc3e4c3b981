! Each string of an array has its own minimum.
! standard: 2018
! requires: collectives.extremes
! images: 1 3
! out: done
program extremes_of_string_array
  implicit none
  character(3) :: words(2)
  integer :: me, n
  me = this_image()
  n = num_images()
  words = ['aa'//achar(64 + me), 'zz'//achar(91 - me)]
  call co_min(words)
  if (any(words /= ['aaA', 'zz'//achar(91 - n)])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
