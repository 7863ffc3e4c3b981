! A put without NOTIFY= does not satisfy NOTIFY WAIT.
! standard: 2023
! requires: deadlocks.progress notify.order
! images: 2
! verdict: deadlock
program notify_never_sent
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: inbox[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  inbox[right] = me
  notify wait (arrived) ! <-
end program
