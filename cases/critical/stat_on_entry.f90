! CRITICAL zeroes STAT= and leaves ERRMSG= alone.
! standard: 2018
! requires: critical.stat
! images: 1 3
! out: done
program stat_on_entry
  implicit none
  integer :: stat, total[*] = 0
  character(20) :: message
  integer :: n
  n = num_images()
  stat = -1
  message = 'untouched'
  critical (stat=stat, errmsg=message)
    total[1] = total[1] + 1
  end critical
  if (stat /= 0 .or. message /= 'untouched') error stop 1
  sync all
  if (total[1] /= n) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
