! A string is broadcast with its trailing blanks.
! standard: 2018
! requires: collectives.broadcast
! images: 1 3
! out: done
program broadcast_string
  implicit none
  character(7) :: word
  integer :: me, n
  me = this_image()
  n = num_images()
  word = '#######'
  if (me == n) word = 'go'
  call co_broadcast(word, n)
  if (word /= 'go') error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
