! The least that a coarray program can do. stopwatch.c times it from outside.
program start
  implicit none
  sync all
  if (this_image() == num_images()) print '(a,i0)', 'images: ', num_images()
end program
