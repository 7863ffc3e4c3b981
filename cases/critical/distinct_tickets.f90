! Images that draw a ticket inside CRITICAL all get different ones.
! standard: 2008
! requires: critical.exclusion
! images: 1 2 3
! out: done
program distinct_tickets
  implicit none
  integer :: counter[*] = 0, ticket[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  critical
    ticket = counter[1] + 1
    counter[1] = ticket
  end critical
  sync all
  if (counter[1] /= n) error stop 1
  do i = 1, n
    if (i /= me .and. ticket[i] == ticket) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
