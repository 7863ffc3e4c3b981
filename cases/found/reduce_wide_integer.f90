! CO_REDUCE combines all the bits of an integer of kind int64.
! standard: 2018
! requires: found.collective
! images: 2
! out: done
program reduce_wide_integer
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer(int64) :: total
  total = 2_int64**40*this_image()
  call co_reduce(total, plus)
  if (total /= 3*2_int64**40) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
contains
  pure integer(int64) function plus(x, y)
    integer(int64), intent(in) :: x, y
    plus = x + y
  end function
end program
