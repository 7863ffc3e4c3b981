! A coindexed logical value converts to another kind.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program logical_kinds_differ
  use, intrinsic :: iso_fortran_env, only: logical_kinds
  implicit none
  logical(logical_kinds(1)) :: narrow(2)[*]
  logical(logical_kinds(2)) :: wide(2)
  narrow = [.true., .false.]
  sync all
  wide = narrow(:)[3 - this_image()]
  if (.not. wide(1) .or. wide(2)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
