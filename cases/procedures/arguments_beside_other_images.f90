! A procedure may define part of a coarray while other images use the rest, and a coarray dummy may be defined from afar.
! standard: 2008
! requires: races.defined-dummy races.stale-dummy races.undefinition
! images: 2 3
! out: 9
program arguments_beside_other_images
  implicit none
  integer :: u(0:3)[*], right
  right = mod(this_image(), num_images()) + 1
  u(0)[right] = 7
  call fill(u(1:3))
  sync all
  if (sum(u) /= 13) error stop 1
  sync all
  call exchange(u)
  if (this_image() == 1) print '(i0)', u(0)
contains
  subroutine fill(v)
    integer, intent(out) :: v(3)
    v = 2
  end subroutine
  subroutine exchange(d)
    integer, intent(out) :: d(0:3)[*]
    sync all
    d(0)[right] = 9
    sync all
    if (d(0) /= 9) error stop 2
  end subroutine
end program
