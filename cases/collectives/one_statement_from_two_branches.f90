! Two branches reach one statement through a procedure, with the same coarrays and the same operation.
! standard: 2018
! requires: violations.same-statement violations.corresponding violations.same-operation
! images: 2 3
! out: 0
program one_statement_from_two_branches
  implicit none
  integer :: a[*]
  integer, allocatable :: b[:]
  a = 1
  if (this_image() == 1) then
    call gather(a, b)
    print '(i0)', a - num_images()
  else
    call gather(a, b)
  end if
contains
  subroutine gather(d, e)
    integer, intent(inout) :: d[*]
    integer, allocatable, intent(inout) :: e[:]
    allocate (e[*])
    call co_reduce(d, plus)
    deallocate (e)
  end subroutine
  pure integer function plus(x, y)
    integer, intent(in) :: x, y
    plus = x + y
  end function
end program
