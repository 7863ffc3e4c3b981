! A function result cannot be a coarray.
! standard: 2008
! requires: constraints.attributes
! images: 1
! verdict: rejected
program coarray_result
  implicit none
contains
  function make() result(cell); integer, allocatable :: cell[:] ! <-
  end function
end program
