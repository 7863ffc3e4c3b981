! A lock taken through a dummy argument is released by the caller.
! standard: 2008
! requires: locks.exclusion procedures.dummy
! images: 1 2
! out: done
program passed_to_procedure
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  integer :: n
  n = num_images()
  call acquire(guard)
  total[1] = total[1] + 1
  unlock (guard[1])
  sync all
  if (total[1] /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine acquire(gate)
    type(lock_type), intent(inout) :: gate[*]
    lock (gate[1])
  end subroutine
end program
