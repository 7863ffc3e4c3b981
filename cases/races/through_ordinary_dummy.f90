! A coarray defined through an ordinary dummy argument races with a remote read.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program through_ordinary_dummy
  implicit none
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) call reset(cell)
  if (me == 2) copy = cell[1] ! <-
contains
  subroutine reset(plain)
    integer, intent(out) :: plain
    plain = 1 ! <-
  end subroutine
end program
