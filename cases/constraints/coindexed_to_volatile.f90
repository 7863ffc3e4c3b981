! A coindexed VOLATILE object cannot be passed to a VOLATILE dummy.
! standard: 2008
! requires: constraints.volatile-dummy
! images: 1
! verdict: rejected
program coindexed_to_volatile
  implicit none
  integer, volatile :: cell[*]
  call watch(cell[1]) ! <-
contains
  subroutine watch(item)
    ! A compiler may name the next line instead.
    integer, volatile :: item
  end subroutine
end program
