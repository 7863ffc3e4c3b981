! The time per sweep of edge detection and Jacobi reconstruction, with the picture split in one and in two dimensions.
program picture
  use iso_fortran_env, only: real64
  use jacobi
  use pictures
  use timing
  implicit none
  integer, allocatable :: original(:, :)
  real(real64), allocatable :: serial_edges(:, :), serial_rebuilt(:, :)
  integer :: sweeps

  original = drawn_picture(300, 200)
  sweeps = shortened(500)
  if (this_image() == 1) call process_serially(original, sweeps, serial_edges, serial_rebuilt)
  call measure('sweep_1d', 1)
  call measure('sweep_2d', squarest_columns())

contains

  subroutine measure(name, columns)
    character(*), intent(in) :: name
    integer, intent(in) :: columns
    real(real64), allocatable :: edges(:, :), rebuilt(:, :)
    integer :: burst
    do burst = 1, bursts()
      sync all
      call start_clock()
      call process_in_tiles(original, sweeps, columns, edges, rebuilt)
      if (this_image() /= 1) cycle
      call report(name, sweeps)
      if (any(edges /= serial_edges) .or. any(rebuilt /= serial_rebuilt)) error stop 'the serial result differs'
    end do
  end subroutine
end program
