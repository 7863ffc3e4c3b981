! ATOMIC_FETCH_ADD gives every image a different old value.
! standard: 2018
! requires: atomics.fetch
! images: 1 2 3
! out: done
program fetch_add_tickets
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: counter[*] = 0, ticket[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  call atomic_fetch_add(counter[1], 1, ticket)
  sync all
  if (ticket < 0 .or. ticket >= n) error stop 1
  do i = 1, n
    if (i /= me .and. ticket[i] == ticket) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
