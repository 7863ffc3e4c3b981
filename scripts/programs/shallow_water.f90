! Array syntax: shallow water on a periodic grid, with sections, CSHIFT, WHERE and reductions.
! The first argument, if any, is the number of steps.
program shallow_water
  implicit none
  integer, parameter :: wp = kind(1d0), n = 96
  real(wp), parameter :: g = 9.8_wp, dt = 0.002_wp, depth = 1
  real(wp), allocatable :: h(:, :)[:], u(:, :), v(:, :), flux(:, :)
  real(wp) :: energy, fastest
  integer :: i, j, step, steps
  character(16) :: argument
  steps = 20
  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) steps
  allocate (h(n, n)[*], u(n, n), v(n, n), flux(n, n))
  do j = 1, n
    h(:, j) = [(0.1_wp*exp(-0.02_wp*((i - 40)**2 + (j - 50)**2)), i=1, n)]
  end do
  u = 0
  v = 0
  fastest = 0
  do step = 1, steps
    u = u - dt*g*(cshift(h, 1, 1) - h)
    v = v - dt*g*(cshift(h, 1, 2) - h)
    flux = u*(depth + h)
    h(2:n, :) = h(2:n, :) - dt*(flux(2:n, :) - flux(1:n - 1, :))
    h(1, :) = h(1, :) - dt*(flux(1, :) - flux(n, :))
    flux = v*(depth + h)
    h(:, 2:n) = h(:, 2:n) - dt*(flux(:, 2:n) - flux(:, 1:n - 1))
    h(:, 1) = h(:, 1) - dt*(flux(:, 1) - flux(:, n))
    where (abs(u) > 0.05_wp) u = 0.99_wp*u
    fastest = max(fastest, maxval(sqrt(u**2 + v**2)))
    sync all
  end do
  energy = sum(g*h**2 + depth*(u**2 + v**2))/2
  call co_max(energy)
  if (this_image() == 1) print '(2f14.8)', energy, fastest
end program
