! The first SYNC IMAGES says "my value is ready", and the
! second says "I have fetched yours".
program swap
  implicit none
  integer :: x[*], other, old
  other = ieor(this_image() - 1, 1) + 1
  x = 10 * this_image()
  if (other <= num_images()) then
    sync images (other)
    old = x[other]
    sync images (other)
    x = old
  end if
  print '(i0)', x
end program
