! The operation may take and return strings.
! standard: 2018
! requires: collectives.reduce
! images: 1 3
! out: done
program reduce_strings
  implicit none
  character(4) :: marks
  integer :: me, n
  me = this_image()
  n = num_images()
  marks = '....'
  marks(me:me) = 'x'
  call co_reduce(marks, overlay)
  if (marks /= repeat('x', n)//repeat('.', 4 - n)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  pure function overlay(a, b)
    character(4), intent(in) :: a, b
    character(4) :: overlay
    integer :: k
    do k = 1, 4
      overlay(k:k) = merge(a(k:k), b(k:k), a(k:k) == 'x')
    end do
  end function
end program
