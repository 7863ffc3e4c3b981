! A MODULE PROCEDURE body hands its allocatable coarray argument to a dummy procedure.
! images: 2
! out: T
! out: T
module solver
  implicit none
  abstract interface
    subroutine hook(u)
      real, allocatable, intent(inout) :: u(:)[:]
    end subroutine
  end interface
  interface
    module subroutine advance(u, callback)
      real, allocatable, intent(inout) :: u(:)[:]
      procedure(hook) :: callback
    end subroutine
  end interface
end module
submodule (solver) body
contains
  module procedure advance
    call callback(u)
  end procedure
end submodule
program drive
  use solver
  implicit none
  real, allocatable :: grid(:)[:]
  allocate (grid(4)[*])
  call advance(grid, report)
contains
  subroutine report(u)
    real, allocatable, intent(inout) :: u(:)[:]
    print '(l1)', allocated(u)
  end subroutine
end program
