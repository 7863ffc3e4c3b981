! The upper cobounds name an image only when the images fill the last codimension.
! standard: 2008
! requires: images.image-index images.cobounds
! images: 10 13
! out: done
program upper_cobounds_name_no_image
  implicit none
  character(4) :: label[-2:2, 2, *]
  integer :: n
  n = num_images()
  if (image_index(label, ucobound(label)) /= merge(n, 0, mod(n, 10) == 0)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
