! Image 1 parses a number from a character coarray on image 2.
! images: 2
! out: 200
program remote_source
  implicit none
  character(8) :: digits[*]
  integer :: got
  write (digits, '(i0)') 100*this_image()
  sync all
  if (this_image() == 1) then
    read (digits[2], *) got
    print '(i0)', got
  end if
end program
