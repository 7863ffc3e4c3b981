! An assumed-shape dummy keeps the stride of its actual argument on other images.
! standard: 2008
! requires: procedures.dummy
! images: 1 3
! out: done
program dummy_is_strided_section
  implicit none
  integer :: row(6)[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = [(10*me + i, i=1, 6)]
  sync all
  call inspect(row(2:6:2))
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect(part)
    integer, intent(in) :: part(0:)[*]
    if (any(part(1:2)[right] /= 10*right + [4, 6])) error stop 1
  end subroutine
end program
