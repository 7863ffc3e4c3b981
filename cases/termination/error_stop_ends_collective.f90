! ERROR STOP in a pure procedure ends the images that wait in a collective.
! standard: 2018
! requires: termination.error-stop
! images: 2 3
! status: error
program error_stop_ends_collective
  implicit none
  integer :: total
  integer :: me, n
  me = this_image()
  n = num_images()
  total = checked(n - me)
  call co_sum(total)
  print '(a)', 'not reached'
contains
  pure integer function checked(value)
    integer, intent(in) :: value
    if (value == 0) error stop 3
    checked = value
  end function
end program
