! Images sum uneven blocks of the Leibniz series with DO CONCURRENT and CO_SUM.
! standard: 2018
! requires: examples.concurrent collectives.sum
! images: 1 3 7
! out: done
program pi_by_blocks
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  integer, parameter :: terms = 2000
  real(real64) :: term(terms), share
  integer :: first, last
  integer :: me, n, i
  me = this_image()
  n = num_images()
  first = (me - 1)*terms/n + 1
  last = me*terms/n
  do concurrent (i=first:last)
    term(i) = merge(4, -4, mod(i, 2) == 1)/real(2*i - 1, real64)
  end do
  share = sum(term(first:last))
  call co_sum(share)
  if (abs(share + 1.0_real64/terms - acos(-1.0_real64)) > 1e-9) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
