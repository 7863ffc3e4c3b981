! An atomic flag alone does not order its payload.
! standard: 2008
! requires: races.no-order
! images: 2
! verdict: race
program flag_without_sync_memory
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: ready[*] = 0, seen
  integer :: payload[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) then
    payload[2] = 1 ! <-
    call atomic_define(ready[2], 1)
  else
    do
      call atomic_ref(seen, ready)
      if (seen == 1) exit
    end do
    copy = payload ! <-
  end if
end program
