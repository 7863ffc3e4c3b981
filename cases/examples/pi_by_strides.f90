! Images sum interleaved terms of the Leibniz series, and image 1 adds the shares.
! standard: 2008
! requires: examples.series
! images: 1 3 4
! out: done
program pi_by_strides
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64) :: share[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  share = 0
  do i = me, 4000, n
    share = share + merge(4, -4, mod(i, 2) == 1)/real(2*i - 1, real64)
  end do
  sync all
  if (me == 1) then
    do i = 2, n
      share = share + share[i]
    end do
    ! The series falls short of pi by almost exactly one over the number of terms.
    if (abs(share + 1/4000.0_real64 - acos(-1.0_real64)) > 1e-9) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
