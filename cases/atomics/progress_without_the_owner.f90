! Two images signal through an atom on a third, and none executes an image control statement.
! standard: 2018
! requires: atomics.progress
! images: 3
! out: done
program progress_without_the_owner
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: flag[*] = 0, seen
  integer :: me
  me = this_image()
  if (me == 1) call atomic_define(flag[3], 1)
  do
    call atomic_ref(seen, flag[3])
    if (seen == 1 .and. me == 2) call atomic_define(flag[3], 2)
    if (seen == 2) exit
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
