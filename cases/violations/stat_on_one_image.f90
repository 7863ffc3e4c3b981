! STAT is present in a collective on one image only.
! standard: 2018
! requires: violations.collective-arguments
! images: 2
! verdict: violation
program stat_on_one_image
  implicit none
  integer :: me, stat
  me = this_image()
  if (me == 1) call add_up(stat)
  if (me == 2) call add_up()
contains
  subroutine add_up(outcome)
    integer, intent(out), optional :: outcome
    integer :: total
    total = 1
    call co_sum(total, stat=outcome) ! <-
  end subroutine
end program
