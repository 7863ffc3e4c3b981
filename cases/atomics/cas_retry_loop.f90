! A compare-and-swap loop builds an indivisible multiplication.
! standard: 2018
! requires: atomics.cas
! images: 1 2 3
! out: done
program cas_retry_loop
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: level[*] = 1, guess, old
  integer :: n
  n = num_images()
  guess = 1
  do
    call atomic_cas(level[1], old, guess, 3_atomic_int_kind*guess)
    if (old == guess) exit
    guess = old
  end do
  sync all
  if (level[1] /= 3**n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
