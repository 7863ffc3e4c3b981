! A team variable is given a new partition on each pass of a loop.
! standard: 2018
! requires: teams.form
! images: 1 4
! out: done
program formed_again
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: group
  integer :: members
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, 3
    form team ((me - 1)/i + 1, group)
    members = 1
    change team (group)
      call co_sum(members)
    end team
    if (members /= min(i, n - (me - 1)/i*i)) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
