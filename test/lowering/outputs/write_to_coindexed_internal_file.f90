! Image 1 formats a number straight into a character coarray on image 2.
! images: 2
! out: code 42
program remote_unit
  implicit none
  character(12) :: label[*]
  label = 'none'
  sync all
  if (this_image() == 1) write (label[2], '(a,i0)') 'code ', 42
  sync all
  if (this_image() == 2) print '(a)', trim(label)
end program
