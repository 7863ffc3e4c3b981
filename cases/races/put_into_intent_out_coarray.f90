! A coarray dummy with INTENT(OUT) becomes undefined on entry, while another image may already have put into it.
! standard: 2008
! requires: races.undefinition
! images: 2
! verdict: race
program put_into_intent_out_coarray
  implicit none
  integer :: a[*]
  call exchange(a) ! <-
contains
  subroutine exchange(d)
    integer, intent(out) :: d[*]
    d[3 - this_image()] = 1 ! <-
    sync all
  end subroutine
end program
