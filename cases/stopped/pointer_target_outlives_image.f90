! The saved target of a stopped image's pointer component can still be read.
! standard: 2008
! requires: termination.data-remains components.pointer
! images: 2
! out: done
program pointer_target_outlives_image
  implicit none
  type window
    integer, pointer :: view(:)
  end type
  type(window) :: mine[*]
  integer, target, save :: hidden(3)
  integer :: me, i, stat
  me = this_image()
  hidden = me*[1, 2, 3]
  mine%view => hidden
  sync all
  if (me == 2) stop
  sync all (stat=stat)
  do i = 1, 2000
    if (mine[2]%view(3) /= 6) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
