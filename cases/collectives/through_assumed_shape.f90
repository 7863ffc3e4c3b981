! A collective on an assumed-shape dummy follows the actual argument's stride.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program through_assumed_shape
  implicit none
  integer :: grid(2, 3)
  integer :: n
  n = num_images()
  grid = 1
  call add_up(grid(2, :))
  if (any(grid(1, :) /= 1) .or. any(grid(2, :) /= n)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine add_up(values)
    integer, intent(inout) :: values(:)
    call co_sum(values)
  end subroutine
end program
