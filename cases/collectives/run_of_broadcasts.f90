! Receivers get every value of a long run of broadcasts, however far ahead the source is.
! standard: 2018
! requires: collectives.sequence collectives.broadcast
! images: 2 3
! out: done
program run_of_broadcasts
  implicit none
  integer :: token
  integer :: me, i
  me = this_image()
  do i = 1, 1000
    token = merge(i, 0, me == 1)
    call co_broadcast(token, 1)
    if (token /= i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
