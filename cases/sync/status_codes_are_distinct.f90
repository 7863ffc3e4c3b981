! The named STAT= values differ from one another.
! standard: 2018
! requires: sync.codes
! images: 1
! out: done
program status_codes_are_distinct
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, stat_locked, stat_locked_other_image, &
    stat_stopped_image, stat_unlocked, stat_unlocked_failed_image
  implicit none
  integer :: codes(6)
  integer :: i
  codes = [stat_locked, stat_locked_other_image, stat_unlocked, stat_unlocked_failed_image, stat_stopped_image, &
    stat_failed_image]
  do i = 1, size(codes)
    if (count(codes == codes(i)) /= 1) error stop 1
  end do
  if (stat_stopped_image <= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
