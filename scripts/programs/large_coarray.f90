! Each image defines a coarray, and then references its neighbour's. The first argument, if any, is its size.
program large_coarray
  implicit none
  real(8), allocatable :: a(:)[:]
  real(8) :: total
  integer :: i, n
  character(16) :: argument
  n = 1000
  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) n
  allocate (a(n)[*])
  do i = 1, n
    a(i) = i
  end do
  sync all
  total = 0
  do i = 1, n, 1000
    total = total + sum(a(i:min(n, i + 999))[1 + mod(this_image(), num_images())])
  end do
  sync all
  if (this_image() == 1) print *, total
end program
