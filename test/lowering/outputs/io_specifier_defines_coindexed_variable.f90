! Image 1 stores the status of a READ in a coarray on image 2.
! images: 2
! out: 0
program remote_status
  implicit none
  integer :: code[*], n
  character(2) :: text = '5'
  code = 99
  sync all
  if (this_image() == 1) read (text, *, iostat=code[2]) n
  sync all
  if (this_image() == 2) print '(i0)', code
end program
