! CYCLE, EXIT and GO TO may be used where they stay inside a named CRITICAL construct.
! standard: 2008
! requires: constraints.critical-name constraints.critical-branch constraints.cycle constraints.exit
! images: 1 2
! out: done
program jumps_within_construct
  implicit none
  integer :: total[*], i
  total = 0
  sync all
  update: critical
    do i = 1, 5
      if (i == 2) cycle
      if (i == 4) exit
      total[1] = total[1] + i
    end do
    if (i == 4) go to 10
    error stop 1
10 end critical update
  sync all
  if (total[1] /= 4*num_images()) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
