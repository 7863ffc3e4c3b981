! An iteration cannot have its own copy of a coarray.
! standard: 2018
! requires: constraints.local
! images: 1
! verdict: rejected
program local_coarray_in_do_concurrent
  implicit none
  ! A compiler may name the next line instead.
  integer :: cell[*], i
  do concurrent (i = 1:2) local(cell) ! <-
    cell = i
  end do
end program
