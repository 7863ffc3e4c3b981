! One statement references two functions that each synchronise.
! standard: 2008
! requires: violations.one-synchronising-call
! images: 2
! verdict: violation
program two_calls_that_synchronise
  implicit none
  integer :: k
  k = met() + met() ! <-
contains
  integer function met()
    sync all
    met = 1
  end function
end program
