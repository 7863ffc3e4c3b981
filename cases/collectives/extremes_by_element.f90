! Different elements take their extreme from different images.
! standard: 2018
! requires: collectives.extremes
! images: 1 2 5
! out: done
program extremes_by_element
  implicit none
  integer :: high(2)
  real :: low(2)
  integer :: me, n
  me = this_image()
  n = num_images()
  high = [me, -me]
  low = [me, -me]
  call co_max(high)
  call co_min(low)
  if (any(high /= [n, -1])) error stop 1
  if (any(low /= [1, -n])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
