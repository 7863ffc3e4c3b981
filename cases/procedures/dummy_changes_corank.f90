! A dummy views a coarray with another shape and corank.
! standard: 2008
! requires: procedures.cobounds
! images: 1 4
! out: done
program dummy_changes_corank
  implicit none
  integer :: row(6)[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  row = [(10*me + i, i=1, 6)]
  sync all
  call inspect(row)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect(grid)
    integer, intent(in) :: grid(2, 3)[0:1, 0:*]
    if (any(this_image(grid) /= [mod(me - 1, 2), (me - 1)/2])) error stop 1
    if (grid(1, 3)[mod(n - 1, 2), (n - 1)/2] /= 10*n + 5) error stop 2
  end subroutine
end program
