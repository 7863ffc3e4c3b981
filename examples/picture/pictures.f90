! Grey pictures: drawing one, and PGM files. A picture is an array (x, y) of levels from 0 (black) to 255 (white).
module pictures
  use iso_fortran_env, only: error_unit
  implicit none
  private
  public :: drawn_picture, read_pgm, write_pgm

contains

  ! A round boat on waves, under the sun.
  pure function drawn_picture(width, height) result(picture)
    integer, intent(in) :: width, height
    integer :: picture(width, height), i, j
    real :: x, y
    do j = 1, height
      do i = 1, width
        x = real(i)/height
        y = real(j)/height
        picture(i, j) = 150 + int(90*y)
        if (hypot(x - 1.15, y - 0.22) < 0.12) picture(i, j) = 255
        if (y > 0.5 .and. hypot(x - 0.6, 1.3*(y - 0.5)) < 0.35) picture(i, j) = 30 + 40*mod(int(25*x) + int(25*y), 2)
        if (y > 0.7 + 0.02*sin(25*x)) picture(i, j) = 110 + int(25*sin(60*y + 3*sin(12*x)))
      end do
    end do
  end function

  subroutine write_pgm(file, picture)
    character(*), intent(in) :: file
    integer, intent(in) :: picture(:, :)
    integer :: unit, status
    open (newunit=unit, file=file, status='replace', action='write', iostat=status)
    if (status /= 0) call refuse(file, 'cannot be written')
    write (unit, '(a,/,i0,1x,i0,/,a)') 'P2', shape(picture), '255'
    write (unit, '(17i4)') picture
    close (unit)
  end subroutine

  ! Reads the plain (P2) and the raw (P5) format, with up to 255 levels.
  subroutine read_pgm(file, picture)
    character(*), intent(in) :: file
    integer, allocatable, intent(out) :: picture(:, :)
    integer :: unit, status, width, height, white, i, j
    character(2) :: magic
    open (newunit=unit, file=file, status='old', action='read', access='stream', iostat=status)
    if (status /= 0) call refuse(file, 'cannot be read')
    read (unit, iostat=status) magic
    if (status /= 0 .or. (magic /= 'P2' .and. magic /= 'P5')) call refuse(file, 'is not a PGM file')
    width = next_number()
    height = next_number()
    white = next_number()
    if (min(width, height, white) < 1 .or. white > 255) call refuse(file, 'is empty, or has more than 255 levels')
    allocate (picture(width, height), stat=status)
    if (status /= 0) call refuse(file, 'is too large')
    do j = 1, height
      do i = 1, width
        if (magic == 'P2') picture(i, j) = next_number()
        if (magic == 'P5') picture(i, j) = next_byte()
        if (picture(i, j) < 0 .or. picture(i, j) > white) call refuse(file, 'has a missing or wrong level')
      end do
    end do
    close (unit)
    picture = picture*255/white

  contains

    ! Negative at the end of the file.
    integer function next_byte()
      character :: byte
      read (unit, iostat=status) byte
      next_byte = -1
      if (status == 0) next_byte = ichar(byte)
    end function

    ! Skips blanks and comments, and consumes the one byte that ends the number.
    integer function next_number() result(number)
      integer, parameter :: line_feed = 10
      integer :: byte
      logical :: in_comment
      in_comment = .false.
      do
        byte = next_byte()
        in_comment = byte == ichar('#') .or. (in_comment .and. byte /= line_feed)
        if (byte < 0 .or. (byte > ichar(' ') .and. .not. in_comment)) exit
      end do
      if (byte < ichar('0') .or. byte > ichar('9')) call refuse(file, 'lacks a number')
      number = 0
      do while (byte >= ichar('0') .and. byte <= ichar('9'))
        if (number > 99999) call refuse(file, 'has too large a number')
        number = 10*number + byte - ichar('0')
        byte = next_byte()
      end do
    end function
  end subroutine

  subroutine refuse(file, reason)
    character(*), intent(in) :: file, reason
    write (error_unit, '(a,1x,a)') file, reason
    error stop 2, quiet=.true.
  end subroutine
end module
