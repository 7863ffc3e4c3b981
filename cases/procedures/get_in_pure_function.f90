! A pure function may read a coindexed object.
! standard: 2008
! requires: procedures.dummy
! images: 1 3
! out: done
program get_in_pure_function
  implicit none
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync all
  if (peek(cell, right) /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  pure integer function peek(shared, image)
    integer, intent(in) :: shared[*], image
    peek = shared[image]
  end function
end program
