! A saved local coarray can be read on an image that never calls its procedure.
! standard: 2008
! requires: procedures.saved
! images: 1 3
! out: done
program saved_in_procedure
  implicit none
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == 1) call inspect()
  sync all
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect()
    integer, save :: cell[*] = 23
    if (cell[n] /= 23) error stop 1
  end subroutine
end program
