! Logical values survive a transfer between kinds.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_logical_kinds
  use, intrinsic :: iso_fortran_env, only: logical_kinds
  implicit none
  logical(kind(.true.)) :: flags(3)[*]
  logical(logical_kinds(1)) :: copy(3)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  flags = [.true., .false., me == 1]
  sync all
  copy = flags(:)[right]
  if (any(copy .neqv. [.true., .false., right == 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
