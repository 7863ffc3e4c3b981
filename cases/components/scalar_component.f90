! An allocatable scalar component is written and read remotely.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program scalar_component
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  type box
    real(real64), allocatable :: content
  end type
  type(box) :: mine[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (mine%content)
  sync all
  mine[right]%content = me
  sync all
  if (mine%content /= left) error stop 1
  if (mine[right]%content /= me) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
