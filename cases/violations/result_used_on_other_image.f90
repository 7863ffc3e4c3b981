! With RESULT_IMAGE, the argument is undefined on the other images.
! standard: 2018
! requires: violations.undefined-result
! images: 2
! verdict: violation
program result_used_on_other_image
  implicit none
  integer :: total
  integer :: me
  me = this_image()
  total = me
  call co_sum(total, result_image=1)
  print '(i0)', total ! <-
end program
