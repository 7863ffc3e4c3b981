! RESULT_IMAGE is an index in the current team.
! standard: 2018
! requires: collectives.result-image teams.relative
! images: 2 5
! out: done
program result_image_in_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: top
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (2 - mod(me, 2), parity, new_index=(me + 1)/2)
  change team (parity)
    top = me
    call co_max(top, result_image=1)
    if (this_image() == 1) then
      if (top /= n - mod(n - me, 2)) error stop 1
    end if
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
