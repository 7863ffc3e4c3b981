! A polymorphic coarray dummy argument declares cobounds of its own and uses them to reach another image.
! images: 3
! out: 0 2 10
! out: 0 2 10
! out: 0 2 10
module cells
  implicit none
  type cell
    integer :: mass
  end type
contains
  subroutine show(c)
    class(cell), intent(in) :: c[0:*]
    print '(i0,1x,i0,1x,i0)', lcobound(c, 1), ucobound(c, 1), c[0]%mass
  end subroutine
end module
program ranks
  use cells
  implicit none
  class(cell), allocatable :: mine[:]
  allocate (mine[*])
  mine%mass = 10*this_image()
  sync all
  call show(mine)
  sync all
end program
