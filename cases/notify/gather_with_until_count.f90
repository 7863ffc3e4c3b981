! One wait covers a put from every image.
! standard: 2023
! requires: notify.threshold notify.order
! images: 1 3
! out: done
program gather_with_until_count
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: parts(4)[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  parts(me)[1, notify=arrived] = me**2
  if (me == 1) then
    notify wait (arrived, until_count=n)
    if (any(parts(:n) /= [(i**2, i=1, n)])) error stop 1
  end if
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
