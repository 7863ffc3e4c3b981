! Each element of an event array counts its own posts.
! standard: 2018
! requires: events.independent
! images: 1 2
! out: done
program array_counts_are_separate
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bells(0:2)[*]
  integer :: pending
  integer :: me, n, right, i, j
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 0, 2
    do j = 1, i
      event post (bells(i)[right])
    end do
  end do
  sync all
  do i = 0, 2
    call event_query(bells(i), pending)
    if (pending /= i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
