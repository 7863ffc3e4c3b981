! Finds the edges of a picture (its Laplacian), and rebuilds the picture from them alone by Jacobi iteration.
! The serial and the parallel version do the same arithmetic on each pixel, so their results agree in every bit.
module jacobi
  use iso_fortran_env, only: real64
  implicit none
  private
  public :: process_serially, process_in_tiles, squarest_columns

  ! The level of everything outside the picture, and the first guess for everything inside.
  real(real64), parameter :: white = 255

contains

  ! `framed` has a halo of one pixel on each side.
  pure function edges_of(framed, nx, ny) result(edges)
    integer, intent(in) :: nx, ny
    real(real64), intent(in) :: framed(0:, 0:)
    real(real64) :: edges(nx, ny)
    edges = framed(0:nx - 1, 1:ny) + framed(2:nx + 1, 1:ny) + framed(1:nx, 0:ny - 1) + framed(1:nx, 2:ny + 1) &
            - 4*framed(1:nx, 1:ny)
  end function

  ! `new` leaves out the halo. A compiler may pass a copy, and copying it back would undo what a neighbour had put there.
  pure subroutine sweep_column(old, edges, new)
    real(real64), intent(in), contiguous :: old(0:, -1:), edges(:)
    real(real64), intent(out), contiguous :: new(:)
    integer :: i
    do i = 1, size(edges)
      new(i) = (((old(i - 1, 0) + old(i + 1, 0)) + (old(i, -1) + old(i, 1))) - edges(i))/4
    end do
  end subroutine

  subroutine process_serially(picture, sweeps, edges, rebuilt)
    integer, intent(in) :: picture(:, :), sweeps
    real(real64), allocatable, intent(out) :: edges(:, :), rebuilt(:, :)
    real(real64), allocatable :: framed(:, :, :)
    integer :: nx, ny, n, j
    nx = size(picture, 1)
    ny = size(picture, 2)
    allocate (framed(0:nx + 1, 0:ny + 1, 0:1), source=white)
    framed(1:nx, 1:ny, 0) = picture
    edges = edges_of(framed(:, :, 0), nx, ny)
    framed = white
    do n = 1, sweeps
      do j = 1, ny
        call sweep_column(framed(:, j - 1:j + 1, mod(n - 1, 2)), edges(:, j), framed(1:nx, j, mod(n, 2)))
      end do
    end do
    rebuilt = framed(1:nx, 1:ny, mod(sweeps, 2))
  end subroutine

  ! The number of columns of the grid of images that is nearest to a square.
  integer function squarest_columns() result(columns)
    columns = ceiling(sqrt(real(num_images())))
    do while (mod(num_images(), columns) /= 0)
      columns = columns + 1
    end do
  end function

  ! The images form a grid with `columns` columns, and each works on its own tile of the picture. One column splits
  ! the picture in one dimension. Every image gets the whole of the results.
  subroutine process_in_tiles(picture, sweeps, columns, edges, rebuilt)
    integer, intent(in) :: picture(:, :), sweeps, columns
    real(real64), allocatable, intent(out) :: edges(:, :), rebuilt(:, :)
    ! Sweeps go from one layer to the other, so a neighbour may fill one halo while this image still reads the other.
    real(real64), allocatable :: tile(:, :, :)[:, :], tile_edges(:, :)
    integer, allocatable :: neighbours(:)
    integer :: grid(2), here(2), first(2), last(2), largest(2), previous(2), nx, ny, n, j

    grid = [columns, num_images()/columns]
    if (product(grid) /= num_images()) error stop 'the columns must divide the number of images'
    if (any(grid > shape(picture))) error stop 'the picture is too small for so many images'
    largest = (shape(picture) + grid - 1)/grid
    allocate (tile(0:largest(1) + 1, 0:largest(2) + 1, 0:1)[columns, *])
    here = this_image(tile)
    first = pixels_before(here) + 1
    last = pixels_before(here + 1)
    previous = pixels_before(here) - pixels_before(here - 1)
    nx = last(1) - first(1) + 1
    ny = last(2) - first(2) + 1
    neighbours = pack(this_image() + [-1, -columns, 1, columns], [here > 1, here < grid])

    tile = white
    tile(1:nx, 1:ny, 1) = picture(first(1):last(1), first(2):last(2))
    sync images (neighbours)
    call exchange_halos(1)
    tile_edges = edges_of(tile(:, :, 1), nx, ny)
    sync images (neighbours)
    do n = 1, sweeps
      do j = 1, ny
        call sweep_column(tile(:, j - 1:j + 1, mod(n - 1, 2)), tile_edges(:, j), tile(1:nx, j, mod(n, 2)))
      end do
      call exchange_halos(mod(n, 2))
    end do
    call gather(tile_edges, edges)
    call gather(tile(1:nx, 1:ny, mod(sweeps, 2)), rebuilt)
    deallocate (tile)

  contains

    pure function pixels_before(place)
      integer, intent(in) :: place(2)
      integer :: pixels_before(2)
      pixels_before = shape(picture)*(place - 1)/grid
    end function

    subroutine exchange_halos(layer)
      integer, intent(in) :: layer
      if (here(1) > 1) tile(previous(1) + 1, 1:ny, layer)[here(1) - 1, here(2)] = tile(1, 1:ny, layer)
      if (here(1) < grid(1)) tile(0, 1:ny, layer)[here(1) + 1, here(2)] = tile(nx, 1:ny, layer)
      if (here(2) > 1) tile(1:nx, previous(2) + 1, layer)[here(1), here(2) - 1] = tile(1:nx, 1, layer)
      if (here(2) < grid(2)) tile(1:nx, 0, layer)[here(1), here(2) + 1] = tile(1:nx, ny, layer)
      sync images (neighbours)
    end subroutine

    ! Adding zeros is exact.
    subroutine gather(part, whole)
      real(real64), intent(in) :: part(:, :)
      real(real64), allocatable, intent(out) :: whole(:, :)
      allocate (whole(size(picture, 1), size(picture, 2)), source=0.0_real64)
      whole(first(1):last(1), first(2):last(2)) = part
      call co_sum(whole)
    end subroutine
  end subroutine
end module
