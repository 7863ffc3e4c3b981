! Edits each case on standard input: a letter for the type, a format, and a value's bits or a field to read.
program editing
  implicit none
  character(400) :: output
  character(60) :: format, field
  character(12) :: text
  character :: action, type
  integer(8) :: bits, wide
  integer :: status, length
  integer(1) :: small
  real(8) :: double
  real :: single
  logical :: truth

  do
    read (*, '(2a1,a60,a60)', iostat=status) action, type, format, field
    if (status /= 0) exit
    if (action == 'w') then
      read (field, *) bits
      double = transfer(bits, double)
      single = transfer(bits, single)
      call put
    else
      call get
    end if
    if (status /= 0) output = 'error'
    print '(a)', trim(output)
  end do
contains
  subroutine put
    if (format == '*') then
      if (type == 'd') write (output, *, iostat=status) double, cmplx(double, -1, 8), bits, '|'
      if (type == 's') write (output, *, iostat=status) single, cmplx(1, single), bits > 0, '|'
      return
    end if
    select case (type)
    case ('d'); write (output, format, iostat=status) double
    case ('s'); write (output, format, iostat=status) single
    case ('i'); write (output, format, iostat=status) bits
    case ('b'); write (output, format, iostat=status) transfer(bits, small)
    case ('l'); write (output, format, iostat=status) bits > 0
    case ('a'); write (output, format, iostat=status) 'abcdefgh'(:modulo(bits, 9_8))
    end select
  end subroutine

  subroutine get
    double = 1; single = 1; wide = 1; small = 1; truth = .false.; text = 'unchanged'
    if (format == '*') then
      select case (type)
      case ('d'); read (field, *, iostat=status) double, wide
      case ('a'); read (field, *, iostat=status) text, single
      case ('l'); read (field, *, iostat=status) truth, small
      end select
    else
      select case (type)
      case ('d'); read (field, format, iostat=status) double
      case ('s'); read (field, format, iostat=status) single
      case ('i'); read (field, format, iostat=status) wide
      case ('b'); read (field, format, iostat=status) small
      case ('l'); read (field, format, iostat=status) truth
      case ('a'); read (field, format, iostat=status) text
      end select
    end if
    if (status == 0) write (output, *) double, single, wide, small, truth, text, '|'
  end subroutine
end program
