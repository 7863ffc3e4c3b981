! A procedure deallocates its caller's coarray.
! standard: 2008
! requires: procedures.allocatable
! images: 1 2
! out: done
program deallocate_through_dummy
  implicit none
  integer, allocatable :: row(:)[:]
  allocate (row(2)[*])
  call release(row)
  if (allocated(row)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine release(part)
    integer, allocatable, intent(inout) :: part(:)[:]
    deallocate (part)
  end subroutine
end program
