! An image inside one construct waits for a signal sent from inside another.
! standard: 2018
! requires: critical.separate
! images: 2
! out: done
program constructs_are_separate
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: signal[*] = 0, seen
  integer :: me
  me = this_image()
  if (me == 1) then
    critical
      call atomic_define(signal[2], 1)
      do
        call atomic_ref(seen, signal)
        if (seen /= 0) exit
      end do
    end critical
    if (seen /= 2) error stop 1
  else
    do
      call atomic_ref(seen, signal)
      if (seen /= 0) exit
    end do
    critical
      call atomic_define(signal[1], 2)
    end critical
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
