! A procedure defines a coindexed actual argument on its image.
! standard: 2008
! requires: procedures.coindexed-actual
! images: 1 3
! out: done
program coindexed_actual_is_defined
  implicit none
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync all
  call double(cell[right])
  sync all
  if (cell /= 2*me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine double(value)
    integer, intent(inout) :: value
    value = 2*value
  end subroutine
end program
