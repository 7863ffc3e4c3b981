! Strings are compared whole, not character by character.
! standard: 2018
! requires: collectives.extremes
! images: 1 3
! out: done
program extremes_of_strings
  implicit none
  character(2) :: high, low
  integer :: me, n
  me = this_image()
  n = num_images()
  high = achar(64 + me)//achar(91 - me)
  low = high
  call co_max(high)
  call co_min(low)
  if (high /= achar(64 + n)//achar(91 - n)) error stop 1
  if (low /= 'AZ') error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
