! One wait consumes a post from every image.
! standard: 2018
! requires: events.threshold events.order
! images: 1 2 4
! out: done
program until_count_gathers
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: arrived[*]
  integer :: parts(8)[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  parts(me)[1] = me**2
  event post (arrived[1])
  if (me == 1) then
    event wait (arrived, until_count=n)
    if (any(parts(:n) /= [(i**2, i=1, n)])) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
