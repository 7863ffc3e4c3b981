! Each image has its own copy of a common block.
! standard: 2008
! requires: images.private
! images: 1 3
! out: done
module setters
  implicit none
contains
  subroutine set_pair(value)
    integer, intent(in) :: value
    integer :: first, second
    common /settings/ first, second
    first = value
    second = -value
  end subroutine
end module

program common_block_is_private
  use setters
  implicit none
  integer :: pair(2)
  common /settings/ pair
  integer :: me
  me = this_image()
  call set_pair(me)
  sync all
  if (any(pair /= [me, -me])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
