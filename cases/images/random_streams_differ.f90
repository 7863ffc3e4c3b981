! With IMAGE_DISTINCT, each image draws its own random numbers.
! standard: 2018
! requires: images.random
! images: 2 3
! out: done
program random_streams_differ
  implicit none
  real :: drawn(8)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call random_init(repeatable=.true., image_distinct=.true.)
  call random_number(drawn)
  sync all
  if (all(drawn(:)[right] == drawn)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
