! The time per term of the Leibniz series, with OpenMP.
program pi_openmp
  use iso_fortran_env, only: int64, real64
  use leibniz
  use omp_lib
  use timing
  implicit none
  integer(int64) :: terms
  real(real64) :: total

  terms = shortened(20000000)
  total = 0
  !$omp parallel reduction(+:total)
  ! As with images, the time to start the threads does not count.
  !$omp barrier
  if (omp_get_thread_num() == 0) call start_clock()
  !$omp barrier
  total = share_of_sum(terms, omp_get_thread_num() + 1, omp_get_num_threads())
  !$omp end parallel
  call report('pi_term', int(terms))
  call check_sum(total, terms)
end program
