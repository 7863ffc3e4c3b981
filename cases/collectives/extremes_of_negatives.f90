! The maximum of negative numbers is not zero, in any kind.
! standard: 2018
! requires: collectives.extremes
! images: 1 3
! out: done
program extremes_of_negatives
  use, intrinsic :: iso_fortran_env, only: int16, real64
  implicit none
  integer(int16) :: small
  real(real64) :: level
  integer :: me
  me = this_image()
  small = int(-me, int16)
  level = -10.0_real64*me
  call co_max(small)
  call co_max(level)
  if (small /= -1 .or. level /= -10) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
