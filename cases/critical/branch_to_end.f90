! A branch to END CRITICAL lets the next image in.
! standard: 2008
! requires: critical.exclusion
! images: 1 3
! out: done
program branch_to_end
  implicit none
  integer :: total[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  critical
    total[1] = total[1] + 1
    if (me > 1) go to 10
    total[1] = total[1] + 10
  10 end critical
  sync all
  if (total[1] /= n + 10) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
