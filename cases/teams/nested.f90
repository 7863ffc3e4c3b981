! A team splits again, and END TEAM returns to the parent.
! standard: 2018
! requires: teams.change teams.number
! images: 1 4 7
! out: done
program nested
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: outer, inner
  integer :: place, members
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), outer)
  change team (outer)
    place = this_image()
    members = num_images()
    form team (10 + mod(place, 2), inner)
    change team (inner)
      if (team_number() /= 10 + mod(place, 2)) error stop 1
      if (num_images() /= (members + mod(place, 2))/2) error stop 2
    end team
    if (this_image() /= place .or. team_number() /= 2 - mod(me, 2)) error stop 3
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
