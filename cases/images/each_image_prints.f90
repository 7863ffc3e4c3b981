! Every image writes one record to the standard output unit.
! standard: 2008
! requires: images.output images.index
! images: 3
! out: image 1 of 3
! out: image 2 of 3
! out: image 3 of 3
program each_image_prints
  use, intrinsic :: iso_fortran_env, only: output_unit
  implicit none
  write (output_unit, '(a,i0,a,i0)') 'image ', this_image(), ' of ', num_images()
end program
