! Another image reads the actual argument between two barriers of the procedure that has defined it.
! standard: 2008
! requires: races.defined-dummy
! images: 2
! verdict: race
program get_between_barriers_of_call
  implicit none
  integer :: a[*] = 0
  if (this_image() == 2) call publish(a) ! <-
  if (this_image() == 1) then
    sync all
    print '(i0)', a[2] ! <-
    sync all
  end if
contains
  subroutine publish(d)
    integer, intent(inout) :: d
    d = 5
    sync all
    sync all
  end subroutine
end program
