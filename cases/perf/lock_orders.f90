! Work for the reference's search: each image takes a lock twice, and every order gives another outcome.
program lock_orders
  use iso_fortran_env, only: int64, lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer(int64) :: order[*] = 0
  integer :: turn

  do turn = 1, 2
    lock (guard[1])
    order[1] = 10*order[1] + this_image()
    unlock (guard[1])
  end do
  sync all
  if (this_image() == 1) print '(i0)', order
end program
