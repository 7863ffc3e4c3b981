! A row of a remote allocatable matrix is read and converted.
! standard: 2008
! requires: components.allocatable transfer.section
! images: 1 2
! out: done
program matrix_section
  implicit none
  type sheet
    integer, allocatable :: cells(:, :)
  end type
  type(sheet) :: mine[*]
  real :: copy(3)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%cells(0:1, 3))
  mine%cells(:, :) = me*reshape([1, 2, 3, 4, 5, 6], [2, 3])
  sync all
  copy = mine[right]%cells(1, :)
  if (any(copy /= right*[2, 4, 6])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
