! Without IMAGE_DISTINCT, a repeatable seed gives all images the same random numbers.
! standard: 2018
! requires: images.random
! images: 1 3
! out: done
program random_streams_agree
  implicit none
  real :: drawn(8)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call random_init(repeatable=.true., image_distinct=.false.)
  call random_number(drawn)
  sync all
  if (any(drawn(:)[right] /= drawn)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
