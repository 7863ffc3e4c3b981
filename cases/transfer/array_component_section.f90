! A section of an array component of one remote element is written.
! standard: 2008
! requires: transfer.derived transfer.section
! images: 1 2
! out: done
program array_component_section
  use, intrinsic :: iso_fortran_env, only: int8
  implicit none
  type record
    integer(int8) :: tag
    integer :: values(4)
  end type
  type(record) :: table(2)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  table = record(7_int8, 0)
  sync all
  table(2)[right]%values(2:4:2) = [me, -me]
  sync all
  if (any(table(2)%values /= [0, left, 0, -left])) error stop 1
  if (any(table(1)%values /= 0) .or. any(table%tag /= 7)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
