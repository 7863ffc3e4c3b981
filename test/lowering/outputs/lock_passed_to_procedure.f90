! A library routine takes the lock and the counter that it guards as dummy arguments.
! images: 3
! out: 6
module tallies
  use iso_fortran_env, only: lock_type
  implicit none
contains
  subroutine add_guarded(guard, total, amount)
    type(lock_type), intent(inout) :: guard[*]
    integer, intent(inout) :: total[*]
    integer, intent(in) :: amount
    lock (guard[1])
    total[1] = total[1] + amount
    unlock (guard[1])
  end subroutine
end module
program guarded_sum
  use tallies
  implicit none
  type(lock_type) :: door[*]
  integer :: score[*] = 0
  call add_guarded(door, score, this_image())
  sync all
  if (this_image() == 1) print '(i0)', score
end program
