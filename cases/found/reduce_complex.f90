! CO_REDUCE takes a complex argument.
! standard: 2018
! requires: found.collective
! images: 2
! out: done
program reduce_complex
  implicit none
  complex :: total
  total = cmplx(this_image(), 1)
  call co_reduce(total, plus)
  if (total /= (3, 2)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
contains
  pure complex function plus(x, y)
    complex, intent(in) :: x, y
    plus = x + y
  end function
end program
