! Coindexes the associate name that SELECT TYPE gives to a polymorphic coarray.
! images: 2
! out: 1 20
! out: 2 10
module bodies
  implicit none
  type body
  end type
  type, extends(body) :: planet
    integer :: moons
  end type
end module
program main
  use bodies
  implicit none
  class(body), allocatable :: b[:]
  allocate (planet :: b[*])
  select type (p => b)
  type is (planet)
    p%moons = 10*this_image()
    sync all
    print '(i0,1x,i0)', this_image(), p[3 - this_image()]%moons
  end select
  sync all
end program
