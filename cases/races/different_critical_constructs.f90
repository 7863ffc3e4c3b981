! Two CRITICAL constructs do not protect a variable from each other.
! standard: 2008
! requires: races.unordered critical.separate
! images: 2
! verdict: race
program different_critical_constructs
  implicit none
  integer :: cell[*]
  integer :: me
  me = this_image()
  if (me == 1) then
    critical
      cell[1] = 1 ! <-
    end critical
  else
    critical
      cell[1] = 2 ! <-
    end critical
  end if
end program
