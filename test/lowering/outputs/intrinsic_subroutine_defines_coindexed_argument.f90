! Image 1 lets two intrinsic subroutines define coindexed arguments on image 2.
! images: 2
! out: T 7
program remote_result
  implicit none
  real :: draw[*]
  integer :: bits[*]
  draw = -1.0
  bits = 0
  sync all
  if (this_image() == 1) then
    call random_number(draw[2])
    call mvbits(7, 0, 3, bits[2], 0)
  end if
  sync all
  if (this_image() == 2) print '(l1,1x,i0)', draw >= 0.0, bits
end program
