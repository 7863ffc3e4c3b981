! A collective needs every image. Image 1 has stopped, and
! without STAT= that is error termination for all.
program total
  implicit none
  integer :: n
  n = this_image()
  call co_sum(n)
  if (this_image() == 1) stop
  call co_max(n)
  print '(a,i0)', 'the largest is ', n
end program
