! Copying a coindexed structure calls the defined assignment of its component.
! standard: 2008
! requires: transfer.derived
! images: 1 3
! out: done
module stamps
  implicit none
  type stamp
    integer :: copies = 0
  contains
    procedure :: copy_stamp
    generic :: assignment(=) => copy_stamp
  end type
  type letter
    integer :: sender = 0
    type(stamp) :: mark
  end type
contains
  subroutine copy_stamp(to, from)
    class(stamp), intent(inout) :: to
    type(stamp), intent(in) :: from
    to%copies = from%copies + 1
  end subroutine
end module

program component_with_defined_assignment
  use stamps
  implicit none
  type(letter) :: outbox[*], received
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  outbox%sender = me
  outbox%mark%copies = 10*me
  sync all
  received = outbox[right]
  if (received%sender /= right .or. received%mark%copies /= 10*right + 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
