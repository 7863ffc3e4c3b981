! CRITICAL still works after image 1 has failed outside it.
! standard: 2018
! requires: failed.fail-image critical.exclusion
! images: 3
! optional: failed-images
! out: done
program critical_outlives_first_image
  implicit none
  integer :: total[*] = 0
  integer :: me, stat
  me = this_image()
  if (me == 1) fail image
  sync all (stat=stat)
  critical
    total[2] = total[2] + me
  end critical
  sync images (5 - me)
  if (total[2] /= 5) error stop 1
  if (me == 2) print '(a)', 'done'
end program
