! A defined output procedure reads another image's coarray.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
module labels
  implicit none
  integer :: score[*]
  type label
    integer :: image
  end type
  interface write (formatted)
    module procedure show
  end interface
contains
  subroutine show(item, unit, iotype, widths, iostat, iomsg)
    class(label), intent(in) :: item
    integer, intent(in) :: unit, widths(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '(i2)', iostat=iostat) score[item%image]
  end subroutine
end module

program in_defined_output
  use labels
  implicit none
  character(2) :: text
  integer :: shown
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  score = 10*me
  sync all
  write (text, '(dt)') label(right)
  read (text, '(i2)') shown
  if (shown /= 10*right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
