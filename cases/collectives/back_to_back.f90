! Collectives that follow each other without synchronisation do not mix their data.
! standard: 2018
! requires: collectives.sequence
! images: 2 3 7
! out: done
program back_to_back
  implicit none
  integer :: total, token
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, 40
    total = me + i
    call co_sum(total)
    token = me*i
    call co_broadcast(token, mod(i, n) + 1)
    if (total /= n*i + n*(n + 1)/2) error stop 1
    if (token /= (mod(i, n) + 1)*i) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
