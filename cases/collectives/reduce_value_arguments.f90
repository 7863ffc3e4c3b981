! The operation may take its arguments by VALUE.
! standard: 2018
! requires: collectives.reduce collectives.result-image
! images: 1 4
! out: done
program reduce_value_arguments
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64) :: factorial
  integer :: me, n, i
  me = this_image()
  n = num_images()
  factorial = me
  call co_reduce(factorial, times, result_image=n)
  if (me == n) then
    if (nint(factorial) /= product([(i, i=1, n)])) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
contains
  pure function times(a, b)
    real(real64), value :: a, b
    real(real64) :: times
    times = a*b
  end function
end program
