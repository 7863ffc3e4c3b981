! Each statement references one function that synchronises, beside others that do not, again and again.
! standard: 2008
! requires: violations.one-synchronising-call
! images: 2
! out: 9
program one_call_in_each_statement
  implicit none
  integer :: i, k
  k = 0
  do i = 1, 3
    k = k + guarded() + met()
    k = k + met()
  end do
  if (this_image() == 1) print '(i0)', k
contains
  integer function met()
    sync all
    met = 1
  end function
  integer function guarded()
    critical
      guarded = 1
    end critical
  end function
end program
