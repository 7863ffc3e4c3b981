! LOCK waits for the holder, and then sees all that the holder did.
! standard: 2008
! requires: locks.exclusion
! images: 2 3
! out: done
program waits_for_holder
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: progress[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  if (me == 1) lock (guard)
  sync all
  if (me == 1) then
    do i = 1, 2000
      progress[n] = i
    end do
    unlock (guard)
  else
    lock (guard[1])
    if (progress[n] /= 2000) error stop 1
    unlock (guard[1])
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
