! Every CHANGE TEAM and every END TEAM of a loop orders the images.
! standard: 2018
! requires: teams.change
! images: 2 3
! out: done
program entered_many_times
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: outside[*], inside[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  form team (1, everyone, new_index=me)
  do i = 1, 100
    outside[right] = i
    change team (everyone)
      if (outside /= i) error stop 1
      inside[right] = i
    end team
    if (inside /= i) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
