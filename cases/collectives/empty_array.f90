! Collectives on no elements succeed and do not disturb the next one.
! standard: 2018
! requires: collectives.sum collectives.broadcast
! images: 1 3
! out: done
program empty_array
  implicit none
  integer :: nothing(0), total
  integer :: n
  n = num_images()
  call co_sum(nothing)
  call co_broadcast(nothing, 1)
  total = 1
  call co_sum(total)
  if (total /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
