! An event that a team allocates starts at zero on each pass, and END TEAM frees it.
! standard: 2018
! requires: teams.allocation events.threshold
! images: 1 3
! out: done
program event_allocated_in_team
  use, intrinsic :: iso_fortran_env, only: event_type, team_type
  implicit none
  type(team_type) :: parity
  type(event_type), allocatable :: arrived[:]
  integer :: count
  integer :: me, i
  me = this_image()
  form team (2 - mod(me, 2), parity)
  do i = 1, 2
    change team (parity)
      allocate (arrived[*])
      event post (arrived[1])
      sync all
      call event_query(arrived, count)
      if (count /= merge(num_images(), 0, this_image() == 1)) error stop 1
    end team
    if (allocated(arrived)) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
