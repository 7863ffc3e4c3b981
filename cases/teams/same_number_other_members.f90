! A team number that is used again names the images that give it this time.
! standard: 2018
! requires: teams.form
! images: 3
! out: done
program same_number_other_members
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: front
  integer :: members
  integer :: me, i
  me = this_image()
  do i = 1, 3
    form team (merge(1, 2, me <= i), front)
    change team (front)
      members = num_images()
    end team
    if (members /= merge(i, 3 - i, me <= i)) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
