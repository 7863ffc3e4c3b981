! A module procedure's saved event is first used inside an ASSOCIATE construct.
! images: 3
! out: total 50
module roll_call
  use iso_fortran_env, only: event_type
  implicit none
contains
  subroutine report_in()
    type(event_type), save :: present_now[*]
    integer, save :: marks(3)[*] = 0
    associate (who => this_image(), boss => 1)
      if (who /= boss) then
        marks(who)[boss] = 10 * who
        event post (present_now[boss])
      else
        event wait (present_now, until_count=num_images() - 1)
        print '(a,i0)', 'total ', sum(marks)
      end if
    end associate
  end subroutine
end module
program muster
  use roll_call
  implicit none
  call report_in()
  sync all
end program
