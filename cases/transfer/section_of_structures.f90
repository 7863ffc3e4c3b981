! A strided section of structures is read.
! standard: 2008
! requires: transfer.derived transfer.section
! images: 1 2
! out: done
program section_of_structures
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  type pair
    integer :: key
    real(real64) :: item
  end type
  type(pair) :: table(3)[*], copy(2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  table = [(pair(i, me), i=1, 3)]
  sync all
  copy = table(3:1:-2)[right]
  if (any(copy%key /= [3, 1]) .or. any(copy%item /= right)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
