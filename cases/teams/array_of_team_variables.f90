! Team values are kept in an array, copied, and passed to a procedure.
! standard: 2018
! requires: teams.form teams.value
! images: 1 4
! out: done
program array_of_team_variables
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: splits(2), chosen
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (1, splits(1))
  form team (me, splits(2))
  chosen = splits(2)
  call expect_size(chosen, 1)
  call expect_size(splits(1), n)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine expect_size(team, images)
    type(team_type), intent(in) :: team
    integer, intent(in) :: images
    change team (team)
      if (num_images() /= images) error stop 1
    end team
  end subroutine
end program
