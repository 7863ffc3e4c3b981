! An allocatable coarray is passed to a dummy that is not allocatable.
! standard: 2008
! requires: procedures.dummy
! images: 1 2
! out: done
program allocatable_as_plain_dummy
  implicit none
  integer, allocatable :: row(:)[:]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (row(0:2)[5:*])
  row = 0
  sync all
  call send(row)
  sync all
  if (any(row /= [left, 0, 0])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine send(part)
    integer, intent(inout) :: part(:)[*]
    part(1)[right] = me
  end subroutine
end program
