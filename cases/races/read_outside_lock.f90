! The writer holds the lock but the reader does not.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program read_outside_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) then
    lock (guard)
    cell = 1 ! <-
    unlock (guard)
  else
    copy = cell[1] ! <-
  end if
end program
