! A structure is broadcast with all its components.
! standard: 2018
! requires: collectives.broadcast
! images: 1 3
! out: done
program broadcast_structure
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  type settings
    logical :: last
    character(3) :: mode
    real(real64) :: step
  end type
  type(settings) :: chosen
  integer :: me, n
  me = this_image()
  n = num_images()
  chosen = settings(me == n, repeat(achar(96 + me), 3), me)
  call co_broadcast(chosen, n)
  if (.not. chosen%last .or. chosen%mode /= repeat(achar(96 + n), 3) .or. chosen%step /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
