! A ticket lock with back-off guards a counter.
use iso_fortran_env
implicit none
integer, parameter :: rounds = 3
integer(atomic_int_kind) :: next[*] = 0, serving[*] = 0
integer :: total[*] = 0, i
do i = 1, rounds
  call acquire
  total[1] = total[1] + 1
  call release
end do
sync all
if (this_image() == 1) print '(i0)', total
contains
subroutine acquire
  integer :: ticket, now, delay, j
  real :: waste
  delay = 1; waste = 0
  call atomic_fetch_add(next[1], 1, ticket)
  do
    call atomic_ref(now, serving[1])
    if (now == ticket) exit
    do j = 1, delay
      waste = waste + sqrt(real(j))
    end do
    delay = min(2*delay, 64)
  end do
  sync memory
end subroutine
subroutine release
  sync memory
  call atomic_add(serving[1], 1)
end subroutine
end
