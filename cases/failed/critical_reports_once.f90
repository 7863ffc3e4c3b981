! Only the next entry to CRITICAL is told of a failure inside it.
! standard: 2018
! requires: failed.critical
! images: 2
! optional: failed-images
! out: done
program critical_reports_once
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: stats(2)
  integer :: me, i, stat
  me = this_image()
  if (me == 1) sync all (stat=stat)
  do i = 1, 2
    critical (stat=stat)
      if (me == 2) fail image
    end critical
    stats(i) = stat
  end do
  if (any(stats /= [stat_failed_image, 0])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
