! CO_REDUCE combines structures, here to find a maximum and its image.
! standard: 2018
! requires: collectives.reduce
! images: 1 3
! out: done
module bids
  implicit none
  type bid
    integer :: amount, image
  end type
contains
  pure type(bid) function higher(a, b)
    type(bid), intent(in) :: a, b
    higher = merge(a, b, a%amount > b%amount)
  end function
end module

program reduce_structure
  use bids
  implicit none
  type(bid) :: best
  integer :: me, n
  me = this_image()
  n = num_images()
  best = bid(10*me, me)
  call co_reduce(best, higher)
  if (best%amount /= 10*n .or. best%image /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
