! One statement allocates coarrays of different types and coranks.
! standard: 2008
! requires: allocation.allocate
! images: 1 3
! out: done
program several_in_one_statement
  implicit none
  integer, allocatable :: row(:)[:]
  logical, allocatable :: flag[:, :]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (row(3)[*], flag[1, *])
  row = me
  flag = me == 1
  sync all
  if (row(3)[right] /= right) error stop 1
  if (flag[1, right] .neqv. right == 1) error stop 2
  deallocate (row, flag)
  if (this_image() == 1) print '(a)', 'done'
end program
