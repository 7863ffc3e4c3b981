! Images draw jobs from a shared counter, and each job is done once.
! standard: 2008
! requires: critical.exclusion
! images: 1 2
! out: done
program work_queue
  implicit none
  integer :: drawn[*] = 0, times_done(3)[*] = 0, job
  do
    critical
      job = drawn[1] + 1
      drawn[1] = job
    end critical
    if (job > 3) exit
    times_done(job)[1] = times_done(job)[1] + 1
  end do
  sync all
  if (any(times_done(:)[1] /= 1)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
