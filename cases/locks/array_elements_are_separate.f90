! All elements of a lock array can be held at once, on every image.
! standard: 2008
! requires: locks.independent
! images: 1 3
! out: done
program array_elements_are_separate
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: gates(2, 2)[*]
  logical :: taken
  integer :: me, n, right, i, j
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do j = 1, 2
    do i = 1, 2
      lock (gates(i, j)[right], acquired_lock=taken)
      if (.not. taken) error stop 1
    end do
  end do
  do j = 1, 2
    do i = 1, 2
      unlock (gates(i, j)[right])
    end do
  end do
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
