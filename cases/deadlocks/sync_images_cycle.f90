! Each image waits for its right neighbour, which waits for the next.
! standard: 2008
! requires: deadlocks.progress
! images: 3
! verdict: deadlock
program sync_images_cycle
  implicit none
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  sync images (right) ! <-
  sync images (left)
end program
