! Complex arithmetic: a radix-2 Fourier transform, forward and back. The first argument, if any, is the number of rounds.
program fourier
  implicit none
  integer, parameter :: wp = kind(1d0), n = 4096
  complex(wp) :: signal(0:n - 1)
  real(wp) :: power
  integer :: i, round, rounds
  character(16) :: argument
  rounds = 2
  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) rounds
  do i = 0, n - 1
    signal(i) = cmplx(mod(7*i, 19), mod(i, 5), wp)
  end do
  do round = 1, rounds
    call transform(signal, -1)
    do i = 0, n - 1
      signal(i) = signal(i)/cmplx(n, 1d-3*mod(i, 7), wp)
    end do
    call transform(signal, 1)
  end do
  power = 0
  do i = 0, n - 1
    power = power + real(signal(i)*conjg(signal(i))) + abs(signal(i))
  end do
  call co_max(power)
  if (this_image() == 1) print '(f14.2)', power
contains
  subroutine transform(x, direction)
    complex(wp), intent(inout) :: x(0:)
    integer, intent(in) :: direction
    complex(wp) :: turn, w, t
    integer :: i, j, k, half
    j = 0
    do i = 0, size(x) - 2
      if (i < j) then
        t = x(i)
        x(i) = x(j)
        x(j) = t
      end if
      k = size(x)/2
      do while (k <= j)
        j = j - k
        k = k/2
      end do
      j = j + k
    end do
    half = 1
    do while (half < size(x))
      turn = exp(cmplx(0, direction*acos(-1.0_wp)/half, wp))
      w = 1
      do k = 0, half - 1
        do i = k, size(x) - 1, 2*half
          t = w*x(i + half)
          x(i + half) = x(i) - t
          x(i) = x(i) + t
        end do
        w = w*turn
      end do
      half = 2*half
    end do
  end subroutine
end program
