! A saved coarray of a BLOCK construct keeps its value between executions.
! standard: 2008
! requires: procedures.saved
! images: 1 3
! out: done
program saved_in_block
  implicit none
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  do i = 1, 2
    block
      integer, save :: visits[*] = 0
      visits[right] = visits[right] + me
      sync all
      if (visits /= i*left) error stop 1
      sync all
    end block
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
