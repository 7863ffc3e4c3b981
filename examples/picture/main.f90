! Finds the edges of a picture and rebuilds the picture from them, in parallel, and checks the result against a serial
! run. Writes edges.pgm and rebuilt.pgm. Without a FILE it draws a picture, and writes that to original.pgm.
! Usage: picture [1d|2d] [FILE]
program picture
  use iso_fortran_env, only: real64
  use jacobi
  use pictures
  implicit none
  integer, allocatable :: original(:, :)
  real(real64), allocatable :: edges(:, :), rebuilt(:, :), serial_edges(:, :), serial_rebuilt(:, :)
  character(4096) :: split, file
  integer :: columns, sweeps

  split = '2d'
  if (command_argument_count() > 0) call get_command_argument(1, split)
  if (split /= '1d' .and. split /= '2d') error stop 'usage: picture [1d|2d] [FILE]'
  columns = merge(1, squarest_columns(), split == '1d')
  if (command_argument_count() > 1) then
    call get_command_argument(2, file)
    call read_pgm(trim(file), original)
  else
    original = drawn_picture(150, 100)
    if (this_image() == 1) call write_pgm('original.pgm', original)
  end if

  sweeps = sweeps_to_converge(shape(original))
  call process_in_tiles(original, sweeps, columns, edges, rebuilt)

  if (this_image() == 1) then
    call process_serially(original, sweeps, serial_edges, serial_rebuilt)
    if (any(edges /= serial_edges) .or. any(rebuilt /= serial_rebuilt)) error stop 'the serial result differs'
    if (any(nint(rebuilt) /= original)) error stop 'the rebuilt picture differs from the original'
    call write_pgm('edges.pgm', max(0, 255 - nint(abs(edges))))
    call write_pgm('rebuilt.pgm', nint(rebuilt))
    print '(5(i0,a))', size(original, 1), ' x ', size(original, 2), ' pixels on ', columns, ' x ', num_images()/columns, &
      ' images: rebuilt exactly in ', sweeps, ' sweeps'
  end if

contains

  ! Each sweep multiplies the error's Euclidean norm by `factor` at most. No pixel rounds wrongly once that is below 1/2.
  integer function sweeps_to_converge(extents)
    integer, intent(in) :: extents(2)
    real(real64) :: factor
    factor = max(0.5_real64, sum(cos(acos(-1.0_real64)/(extents + 1)))/2)
    sweeps_to_converge = ceiling(log(0.4_real64/(255*sqrt(product(real(extents, real64)))))/log(factor))
  end function
end program
