! The time per term of the Leibniz series, with MPI.
program pi_mpi
  use iso_fortran_env, only: int64, real64
  use leibniz
  use mpi
  use timing
  implicit none
  integer(int64) :: terms
  real(real64) :: share, total
  integer :: rank, ranks, status
  character(12) :: wanted, actual

  call mpi_init(status)
  call mpi_comm_rank(mpi_comm_world, rank, status)
  call mpi_comm_size(mpi_comm_world, ranks, status)
  ! Under the mpiexec of another MPI, each process would be alone and do all the work.
  call get_environment_variable('CORACLE_RANKS', wanted)
  write (actual, '(i0)') ranks
  if (wanted /= '' .and. wanted /= actual) error stop 'mpif90 and mpiexec belong to different MPIs'
  terms = shortened(20000000)
  call mpi_barrier(mpi_comm_world, status)
  call start_clock()
  share = share_of_sum(terms, rank + 1, ranks)
  call mpi_allreduce(share, total, 1, mpi_double_precision, mpi_sum, mpi_comm_world, status)
  if (rank == 0) call report('pi_term', int(terms))
  call check_sum(total, terms)
  call mpi_finalize(status)
end program
