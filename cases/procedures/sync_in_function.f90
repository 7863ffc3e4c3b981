! A function referenced in an expression may synchronise.
! standard: 2008
! requires: procedures.dummy sync.all
! images: 1 3
! out: done
program sync_in_function
  implicit none
  integer :: cell[*], total
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  total = 100 + neighbour(cell)
  if (total /= 100 + right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  integer function neighbour(shared)
    integer :: shared[*]
    sync all
    neighbour = shared[right]
  end function
end program
