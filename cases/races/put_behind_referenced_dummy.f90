! A procedure reads its dummy after another image has defined the actual argument.
! standard: 2008
! requires: races.stale-dummy
! images: 2
! verdict: race
program put_behind_referenced_dummy
  implicit none
  integer :: a[*] = 0
  if (this_image() == 1) call show(a) ! <-
  if (this_image() == 2) then
    sync all
    a[1] = 5 ! <-
    sync all
  end if
contains
  subroutine show(d)
    integer, intent(in) :: d
    sync all
    sync all
    print '(i0)', d ! <-
  end subroutine
end program
