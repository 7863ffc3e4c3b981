! SYNC MEMORY before setting a flag and after seeing it makes a payload visible.
! standard: 2008
! requires: sync.memory atomics.define-ref
! images: 2
! out: done
program memory_with_flag
  use, intrinsic :: iso_fortran_env, only: atomic_logical_kind
  implicit none
  logical(atomic_logical_kind) :: ready[*] = .false.
  logical :: seen
  integer :: payload[*]
  integer :: me
  me = this_image()
  if (me == 1) then
    payload[2] = 64
    sync memory
    call atomic_define(ready[2], .true.)
  else
    do
      call atomic_ref(seen, ready)
      if (seen) exit
    end do
    sync memory
    if (payload /= 64) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
