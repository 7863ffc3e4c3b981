! The survivors form a new team and carry on in it.
! standard: 2018
! requires: failed.team
! images: 3
! optional: failed-images
! out: done
program survivors_form_team
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: survivors
  integer :: stat, total
  integer :: me
  me = this_image()
  if (me == 2) fail image
  form team (1, survivors, stat=stat)
  if (stat /= stat_failed_image) error stop 1
  total = me
  change team (survivors, stat=stat)
    call co_sum(total, stat=stat)
    if (stat /= 0 .or. total /= 4) error stop 2
  end team (stat=stat)
  if (this_image() == 1) print '(a)', 'done'
end program
