! Images may meet at different SYNC ALL statements.
! standard: 2008
! requires: sync.all
! images: 2 3
! out: done
program all_from_different_statements
  implicit none
  integer :: cell[*]
  integer :: me
  me = this_image()
  if (me == 1) then
    cell = 4
    sync all
  else
    sync all
    if (cell[1] /= 4) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
