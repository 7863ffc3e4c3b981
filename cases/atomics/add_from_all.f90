! Unordered additions to one atom are all counted.
! standard: 2018
! requires: atomics.add
! images: 1 2 3
! out: done
program add_from_all
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: total[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  call atomic_add(total[1], me)
  sync all
  if (total[1] /= n*(n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
