! A token passed round a ring orders every image's update.
! standard: 2018
! requires: events.order sync.transitive
! images: 1 3 5
! out: done
program token_ring
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: token[*]
  integer :: total[*] = 0
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  if (me > 1) event wait (token)
  total[1] = 2*total[1] + 1
  event post (token[right])
  if (me == 1) then
    event wait (token)
    if (total /= 2**n - 1) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
