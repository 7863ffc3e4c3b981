! Sums elements of a neighbour's array that are picked by a function returning a list of indices.
! images: 3
! out: 1 411
! out: 2 611
! out: 3 211
program gather
  implicit none
  integer :: field(8)[*], k, next
  field = [(100*this_image() + k, k = 1, 8)]
  next = mod(this_image(), num_images()) + 1
  sync all
  print '(i0,1x,i0)', this_image(), sum(field(edge(2))[next])
  sync all
contains
  pure function edge(n) result(at)
    integer, intent(in) :: n
    integer :: at(n), m
    at = [(5*m - 2, m = 1, n)]
  end function
end program
