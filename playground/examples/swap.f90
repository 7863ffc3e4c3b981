! Pairs of images swap their values. One image may overwrite
! its x before its partner has fetched the old value.
program swap
  implicit none
  integer :: x[*], other, old
  other = ieor(this_image() - 1, 1) + 1
  x = 10 * this_image()
  if (other <= num_images()) then
    sync images (other)
    old = x[other]
    x = old
  end if
  print '(i0)', x
end program
