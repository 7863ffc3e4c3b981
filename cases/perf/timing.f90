! What every benchmark has in common: its arguments [DIVISOR [BURSTS]], and its lines "NAME NANOSECONDS_PER_OPERATION".
module timing
  use iso_fortran_env, only: int64, output_unit, real64
  implicit none
  private
  public :: shortened, bursts, start_clock, report

  integer(int64) :: started

contains

  integer function argument(position)
    integer, intent(in) :: position
    character(16) :: text
    argument = 1
    call get_command_argument(position, text)
    if (text /= '') read (text, *) argument
  end function

  ! The first argument divides every repeat count.
  integer function shortened(count)
    integer, intent(in) :: count
    shortened = max(1, count/argument(1))
  end function

  ! The second tells how often to time each row.
  integer function bursts()
    bursts = argument(2)
  end function

  subroutine start_clock()
    call system_clock(started)
  end subroutine

  subroutine report(name, operations)
    character(*), intent(in) :: name
    integer, intent(in) :: operations
    integer(int64) :: now, rate
    call system_clock(now, rate)
    print '(a,1x,f0.4)', name, real(now - started, real64)/rate*1d9/operations
    flush (output_unit)
  end subroutine
end module
