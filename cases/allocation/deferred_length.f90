! A character coarray gets its length from ALLOCATE.
! standard: 2008
! requires: allocation.allocate
! images: 1 2
! out: done
program deferred_length
  implicit none
  character(:), allocatable :: word[:]
  character(5) :: copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (character(3) :: word[*])
  word = repeat(achar(96 + me), 3)
  sync all
  copy = word[right]
  if (copy /= repeat(achar(96 + right), 3)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
