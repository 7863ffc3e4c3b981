! Fortran 2023: each element of an allocatable array holds its own coarray component, and each is read from another image.
! images: 2
! out: 1 21 42 63
! out: 2 11 22 33
module pipes
  implicit none
  type :: pipe
    integer, allocatable :: slot(:)[:]
  end type
end module
program many_pipes
  use pipes
  implicit none
  type(pipe), allocatable :: line(:)
  integer :: k, got(3)
  allocate (line(3))
  do k = 1, 3
    allocate (line(k)%slot(k)[*])
    line(k)%slot = 10 * this_image() + 1
  end do
  sync all
  do k = 1, 3
    got(k) = sum(line(k)%slot(:)[3 - this_image()])
  end do
  print '(i0,3(1x,i0))', this_image(), got
  sync all
end program
