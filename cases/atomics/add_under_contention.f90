! No update is lost when images add to one atom many times at once.
! standard: 2018
! requires: atomics.add
! images: 2 6
! out: done
program add_under_contention
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer, parameter :: rounds = 20, burst = 150
  integer(atomic_int_kind) :: total[*] = 0
  integer :: round
  integer :: n, i
  n = num_images()
  do round = 1, rounds
    do i = 1, burst
      call atomic_add(total[1], 1)
    end do
    sync all
  end do
  if (total[1] /= n*rounds*burst) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
