! A module's coarray is shared by its procedures and the main program.
! standard: 2008
! requires: procedures.saved
! images: 1 3
! out: done
module mail
  implicit none
  integer :: inbox[*] = 0
contains
  subroutine send(image)
    integer, intent(in) :: image
    inbox[image] = this_image()
  end subroutine
end module

program module_coarray
  use mail
  implicit none
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call send(right)
  sync all
  if (inbox /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
