! END PROGRAM neither frees an allocatable coarray of the main program nor waits to do so.
! standard: 2008
! requires: termination.data-remains
! images: 2
! out: done
program allocation_outlives_end_program
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer, allocatable :: cells(:)[:]
  integer :: me, stat
  me = this_image()
  allocate (cells(3)[*])
  cells = me*[1, 2, 3]
  sync all
  if (me == 1) then
    sync all (stat=stat)
    if (stat /= stat_stopped_image) error stop 1
    if (any(cells(:)[2] /= [2, 4, 6])) error stop 2
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
