! Image 1 reads a number straight into a coarray on image 2.
! images: 2
! out: 37
program remote_item
  implicit none
  integer :: level[*]
  character(4) :: text = '37'
  level = -1
  sync all
  if (this_image() == 1) read (text, *) level[2]
  sync all
  if (this_image() == 2) print '(i0)', level
end program
