! Jacobi sweeps over strips of a picture match the same sweeps over the whole picture.
! standard: 2008
! requires: examples.halo
! images: 1 2 3
! out: done
program jacobi_on_strips
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64), allocatable :: strip(:, :)[:]
  real(real64) :: whole(0:5, 0:7)
  integer :: width, offset
  integer :: me, n, i
  me = this_image()
  n = num_images()
  width = 6/n
  offset = (me - 1)*width
  whole = reshape([(mod(7*i, 11), i=1, 48)], [6, 8])
  allocate (strip(0:5, 0:width + 1)[*])
  strip(:, :) = whole(:, offset:offset + width + 1)
  do i = 1, 8
    call sweep(whole, 6)
    call sweep(strip, width)
    sync all
    if (me > 1) strip(:, 0) = strip(:, width)[me - 1]
    if (me < n) strip(:, width + 1) = strip(:, 1)[me + 1]
    sync all
  end do
  if (any(abs(strip - whole(:, offset:offset + width + 1)) > 1e-12)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine sweep(p, last)
    real(real64), intent(inout) :: p(0:, 0:)
    integer, intent(in) :: last
    p(1:4, 1:last) = (p(0:3, 1:last) + p(2:5, 1:last) + p(1:4, 0:last - 1) + p(1:4, 2:last + 1))/4
  end subroutine
end program
