! A halo solver that saves a checkpoint every other step. After a failure the survivors roll back, and go on without
! their failed neighbours.
use iso_fortran_env
implicit none
integer, parameter :: steps = 4, n = 4
real :: u(0:n + 1)[*], saved(0:n + 1)
integer :: me, step, saved_step, status, failures
logical :: has_left, has_right
me = this_image(); u = me; saved = u; saved_step = 0; step = 0; failures = 0
has_left = me > 1; has_right = me < num_images()
sync all (stat=status)
do while (step < steps)
  if (has_left) u(n + 1)[me - 1] = u(1)
  if (has_right) u(0)[me + 1] = u(n)
  sync all (stat=status)
  if (status == stat_failed_image .and. failures == 0) then
    call roll_back
    cycle
  end if
  u(1:n) = (u(0:n - 1) + u(2:n + 1))/2
  step = step + 1
  sync all (stat=status)
  if (status == stat_failed_image .and. failures == 0) then
    call roll_back
  else if (mod(step, 2) == 0) then
    saved(1:n) = u(1:n); saved_step = step
  end if
end do
contains
subroutine roll_back
  u = saved; step = saved_step; failures = 1
  has_left = has_left .and. all(failed_images() /= me - 1)
  has_right = has_right .and. all(failed_images() /= me + 1)
  sync all (stat=status)
end subroutine
end
