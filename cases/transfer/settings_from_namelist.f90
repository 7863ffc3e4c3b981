! Image 1 reads a coarray by a namelist, beside work space that an integer and a real share, and the others get it.
! standard: 2008
! requires: transfer.expression
! images: 1 2 3
! out: done
program settings_from_namelist
  implicit none
  integer :: steps[*], whole
  real :: fraction
  character(len=30) :: text = '&settings steps=12 /'
  equivalence (whole, fraction)
  namelist /settings/ steps
  if (this_image() == 1) read (text, nml=settings)
  sync all
  fraction = steps[1]/8.0
  if (fraction /= 1.5) error stop 1
  whole = 2*steps[1]
  if (whole /= 24) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
