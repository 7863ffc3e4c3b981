! A module such as a grid solver is made of. scripts/build-speed.ts compiles it under twenty names.
module solver
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  private
  public :: field, create, destroy, advance, norm, checkpoint

  integer, parameter :: wp = real64, halo = 1

  type :: field
    integer :: nx = 0, ny = 0, steps = 0
    real(wp) :: dx = 1, dt = 0.1_wp, diffusivity = 1
    real(wp), allocatable :: values(:, :), source(:, :)
  end type

  real(wp), allocatable :: from_left(:)[:], from_right(:)[:]

contains

  subroutine create(f, nx, ny)
    type(field), intent(out) :: f
    integer, intent(in) :: nx, ny
    integer :: i, j
    real(wp) :: x, y

    f%nx = nx
    f%ny = ny
    f%dx = 1.0_wp/(nx + 1)
    f%dt = 0.2_wp*f%dx**2/f%diffusivity
    allocate (f%values(1 - halo:nx + halo, 1 - halo:ny + halo), f%source(nx, ny))
    allocate (from_left(nx)[*], from_right(nx)[*])
    f%values = 0
    do j = 1, ny
      y = (j + (this_image() - 1)*ny)*f%dx
      do i = 1, nx
        x = i*f%dx
        f%source(i, j) = exp(-50*((x - 0.5_wp)**2 + (y - 0.5_wp)**2))
      end do
    end do
  end subroutine

  subroutine destroy(f)
    type(field), intent(inout) :: f

    deallocate (f%values, f%source)
    deallocate (from_left, from_right)
  end subroutine

  subroutine exchange(f)
    type(field), intent(inout) :: f
    integer :: me, images

    me = this_image()
    images = num_images()
    if (me > 1) from_right(:)[me - 1] = f%values(1:f%nx, 1)
    if (me < images) from_left(:)[me + 1] = f%values(1:f%nx, f%ny)
    sync all
    if (me > 1) f%values(1:f%nx, 0) = from_left
    if (me < images) f%values(1:f%nx, f%ny + 1) = from_right
    sync all
  end subroutine

  pure real(wp) function limited(left, right)
    real(wp), intent(in) :: left, right

    if (left*right <= 0) then
      limited = 0
    else if (abs(left) < abs(right)) then
      limited = left
    else
      limited = right
    end if
  end function

  subroutine advect(f, speed)
    type(field), intent(inout) :: f
    real(wp), intent(in) :: speed
    real(wp) :: flux(0:f%nx), slope
    integer :: i, j

    do j = 1, f%ny
      flux(0) = 0
      do i = 1, f%nx
        slope = limited(f%values(i, j) - f%values(i - 1, j), f%values(i + 1, j) - f%values(i, j))
        flux(i) = speed*(f%values(i, j) + 0.5_wp*slope)
      end do
      f%values(1:f%nx, j) = f%values(1:f%nx, j) - f%dt/f%dx*(flux(1:) - flux(:f%nx - 1))
    end do
  end subroutine

  subroutine diffuse(f)
    type(field), intent(inout) :: f
    real(wp), allocatable :: change(:, :)
    integer :: i, j

    allocate (change(f%nx, f%ny))
    do j = 1, f%ny
      do i = 1, f%nx
        change(i, j) = f%values(i - 1, j) + f%values(i + 1, j) &
                       + f%values(i, j - 1) + f%values(i, j + 1) - 4*f%values(i, j)
      end do
    end do
    change = f%diffusivity*change/f%dx**2 + f%source
    f%values(1:f%nx, 1:f%ny) = f%values(1:f%nx, 1:f%ny) + f%dt*change
  end subroutine

  subroutine advance(f, steps, speed)
    type(field), intent(inout) :: f
    integer, intent(in) :: steps
    real(wp), intent(in), optional :: speed
    integer :: step

    do step = 1, steps
      call exchange(f)
      if (present(speed)) call advect(f, speed)
      call diffuse(f)
      f%steps = f%steps + 1
    end do
  end subroutine

  real(wp) function norm(f)
    type(field), intent(in) :: f

    norm = sum(f%values(1:f%nx, 1:f%ny)**2)
    call co_sum(norm)
    norm = sqrt(norm)*f%dx
  end function

  subroutine checkpoint(f, prefix)
    type(field), intent(in) :: f
    character(*), intent(in) :: prefix
    character(len(prefix) + 16) :: name
    real(wp) :: largest
    integer :: unit, status

    largest = maxval(abs(f%values))
    call co_max(largest)
    if (this_image() == 1) print '(a,i0,a,es12.4)', 'step ', f%steps, ': ', largest
    write (name, '(a,i0,a)') prefix, this_image(), '.dat'
    open (newunit=unit, file=name, form='unformatted', iostat=status)
    if (status /= 0) error stop 'cannot write the checkpoint'
    write (unit) f%nx, f%ny, f%steps
    write (unit) f%values
    close (unit)
  end subroutine
end module
