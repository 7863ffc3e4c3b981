! Smooths 64 MB on each image, with halos along both dimensions. Then it prints a line, and waits for its input to end.
! Usage: large_halo SWEEPS
program large_halo
  implicit none
  integer, parameter :: n = 2000
  real(8), allocatable :: u(:, :)[:], next(:, :)
  character(16) :: text
  integer :: sweeps, sweep, right, stat

  call get_command_argument(1, text)
  read (text, *) sweeps
  right = mod(this_image(), num_images()) + 1
  allocate (u(0:n + 1, 0:n + 1)[*], next(n, n))
  u = this_image()
  do sweep = 1, sweeps
    sync all
    u(0, 1:n)[right] = u(n, 1:n)
    u(1:n, 0)[right] = u(1:n, n)
    sync all
    next = (u(:n - 1, 1:n) + u(2:, 1:n) + u(1:n, :n - 1) + u(1:n, 2:))/4
    u(1:n, 1:n) = next
  end do
  sync all
  if (this_image() == 1) then
    print *, u(1, 1)
    read (*, *, iostat=stat)
  end if
  sync all
end program
