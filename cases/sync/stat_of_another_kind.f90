! STAT= may be an integer of any kind, and only that variable is defined.
! standard: 2008
! requires: sync.stat
! images: 1 3
! out: done
program stat_of_another_kind
  use, intrinsic :: iso_fortran_env, only: int16, int64
  implicit none
  integer(int16) :: narrow(3)
  integer(int64) :: wide
  integer :: stat
  narrow = -1
  wide = -1
  sync all (stat=narrow(2))
  sync images (*, stat=wide)
  if (any(narrow /= [-1, 0, -1])) error stop 1
  if (wide /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
