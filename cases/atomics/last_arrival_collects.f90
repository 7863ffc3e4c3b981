! The image that arrives last at a counter may read what all the others wrote.
! standard: 2018
! requires: atomics.fetch sync.memory
! images: 1 3
! out: done
program last_arrival_collects
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: arrived[*] = 0, earlier
  integer :: part[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  part = me
  sync memory
  call atomic_fetch_add(arrived[1], 1, earlier)
  if (earlier == n - 1) then
    sync memory
    do i = 1, n
      if (part[i] /= i) error stop 1
    end do
  end if
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
