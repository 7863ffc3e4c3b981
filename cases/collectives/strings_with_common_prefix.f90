! CO_MAX and CO_MIN compare strings beyond their first characters.
! standard: 2018
! requires: collectives.extremes
! images: 1 3
! out: done
program strings_with_common_prefix
  implicit none
  character(10) :: highest, lowest
  integer :: me, n
  me = this_image()
  n = num_images()
  highest = 'same text'//achar(iachar('a') + me)
  lowest = 'same text'//achar(iachar('z') - me)
  call co_max(highest)
  call co_min(lowest)
  if (highest(10:) /= achar(iachar('a') + n)) error stop 1
  if (lowest(10:) /= achar(iachar('z') - n)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
