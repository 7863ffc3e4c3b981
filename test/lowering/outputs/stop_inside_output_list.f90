! A function that is referenced in an output list executes STOP.
! images: 2
! status: 3
program stop_inside_output_list
  implicit none
  print '(i0)', positive(-this_image())
contains
  integer function positive(k)
    integer, intent(in) :: k
    if (k < 0) stop 3
    positive = k
  end function
end program
