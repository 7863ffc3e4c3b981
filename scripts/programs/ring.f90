! A program of thirty lines, for timing how soon `coracle check` answers.
program ring
  use iso_fortran_env, only: event_type
  implicit none
  integer, parameter :: n = 8
  real :: cells(0:n + 1)[*], total
  type(event_type) :: arrived[*]
  integer :: left, right, i

  left = modulo(this_image() - 2, num_images()) + 1
  right = modulo(this_image(), num_images()) + 1
  cells = [(real(i * this_image()), i=0, n + 1)]
  sync all
  cells(n + 1)[left] = cells(1)
  cells(0)[right] = cells(n)
  event post (arrived[left])
  event post (arrived[right])
  event wait (arrived, until_count=2)
  total = 0
  do i = 1, n
    total = total + smoothed(cells(i - 1:i + 1))
  end do
  call co_sum(total)
  if (this_image() == 1) print '(a,f8.2)', 'total', total
contains
  pure real function smoothed(three)
    real, intent(in) :: three(3)
    smoothed = sum(three) / 3
  end function
end program
