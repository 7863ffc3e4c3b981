! A structure with components of several types is transferred whole.
! standard: 2008
! requires: transfer.derived
! images: 1 3
! out: done
program whole_structure
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  type particle
    integer :: id
    real(real64) :: place(2)
    character(3) :: tag
  end type
  type(particle) :: inbox[*], copy
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  inbox[right] = particle(me, [0.5_real64, 1.5_real64], 'ion')
  sync all
  if (inbox%id /= left .or. inbox%tag /= 'ion') error stop 1
  copy = inbox[right]
  if (copy%id /= me .or. any(copy%place /= [0.5, 1.5])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
