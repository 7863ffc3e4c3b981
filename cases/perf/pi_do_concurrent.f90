! The time per term of the Leibniz series, with DO CONCURRENT.
program pi_do_concurrent
  use iso_fortran_env, only: int64, real64
  use leibniz
  use timing
  implicit none
  integer, parameter :: parts = 1024
  integer(int64) :: terms
  real(real64) :: shares(parts), total
  integer :: part

  terms = shortened(20000000)
  call start_clock()
  do concurrent (part = 1:parts)
    shares(part) = share_of_sum(terms, part, parts)
  end do
  total = sum(shares)
  call report('pi_term', int(terms))
  call check_sum(total, terms)
end program
