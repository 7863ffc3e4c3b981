! A remote section is passed to a function that knows nothing of coarrays.
! standard: 2008
! requires: procedures.coindexed-actual
! images: 1 3
! out: done
program coindexed_actual
  implicit none
  integer :: row(4)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me*[1, 2, 3, 4]
  sync all
  if (span(row(2:4)[right]) /= 2*right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  pure integer function span(values)
    integer, intent(in) :: values(:)
    span = maxval(values) - minval(values)
  end function
end program
