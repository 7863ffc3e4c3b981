! DEALLOCATE finalises a coarray once on each image.
! standard: 2008
! requires: allocation.final
! images: 1 3
! out: done
module tracking
  implicit none
  integer :: finalised = 0
  type tracked
    integer :: mark
  contains
    final :: note
  end type
contains
  subroutine note(item)
    type(tracked), intent(inout) :: item
    finalised = finalised + item%mark
  end subroutine
end module

program deallocate_finalises
  use tracking
  implicit none
  type(tracked), allocatable :: item[:]
  integer :: me
  me = this_image()
  allocate (item[*])
  item%mark = me
  deallocate (item)
  if (finalised /= me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
