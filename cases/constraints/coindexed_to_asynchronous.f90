! A coindexed ASYNCHRONOUS object cannot be passed to an ASYNCHRONOUS dummy.
! standard: 2008
! requires: constraints.asynchronous-dummy
! images: 1
! verdict: rejected
program coindexed_to_asynchronous
  implicit none
  integer, asynchronous :: cell[*]
  call watch(cell[1]) ! <-
contains
  subroutine watch(item)
    ! A compiler may name the next line instead.
    integer, asynchronous :: item
  end subroutine
end program
