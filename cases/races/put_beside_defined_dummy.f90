! A procedure defines the interior of its dummy while the neighbour fills the halo, which a copy-out would lose.
! standard: 2008
! requires: races.defined-dummy
! images: 2
! verdict: race
program put_beside_defined_dummy
  implicit none
  integer :: u(0:3)[*] = 0
  u(0)[3 - this_image()] = 1 ! <-
  call relax(u) ! <-
  sync all
contains
  subroutine relax(v)
    integer, intent(inout) :: v(0:3)
    v(1:3) = 2
  end subroutine
end program
