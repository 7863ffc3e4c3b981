! Clears a procedure pointer component of a coarray with NULL(), on the coarray's own image.
! images: 2
! out: T F
! out: T F
module rules
  implicit none
  type task
    procedure(twice), pointer, nopass :: work
  end type
contains
  integer function twice(k)
    integer, intent(in) :: k
    twice = 2*k
  end function
end module
program main
  use rules
  implicit none
  type(task) :: job[*]
  logical :: before
  job%work => twice
  before = associated(job%work)
  job%work => null()
  print '(l1,1x,l1)', before, associated(job%work)
end program
