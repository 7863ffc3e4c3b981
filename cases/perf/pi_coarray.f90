! The time per term of the Leibniz series, with coarrays.
program pi_coarray
  use iso_fortran_env, only: int64, real64
  use leibniz
  use timing
  implicit none
  integer(int64) :: terms
  real(real64) :: total

  terms = shortened(20000000)
  sync all
  call start_clock()
  total = share_of_sum(terms, this_image(), num_images())
  call co_sum(total)
  if (this_image() == 1) call report('pi_term', int(terms))
  call check_sum(total, terms)
end program
