module points
  implicit none
  type :: point
    integer :: x = 0, y = 0
  contains
    procedure :: show, take
    generic :: write(formatted) => show
    generic :: read(formatted) => take
  end type
  type, extends(point) :: named
  contains
    procedure :: show => show_named
  end type
  interface write(unformatted)
    module procedure store
  end interface
  interface read(unformatted)
    module procedure restore
  end interface
contains
  subroutine show(p, unit, iotype, v_list, iostat, iomsg)
    class(point), intent(in) :: p
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '(a,*(1x,i0))', iostat=iostat) iotype, v_list
    write (unit, '("<",i0,",",i0,">")') p%x, p%y
    if (p%x >= 0) return
    iostat = 77
    iomsg = 'negative'
  end subroutine

  subroutine show_named(p, unit, iotype, v_list, iostat, iomsg)
    class(named), intent(in) :: p
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, '(a,dt)', iostat=iostat) 'named ', p%point
  end subroutine

  subroutine take(p, unit, iotype, v_list, iostat, iomsg)
    class(point), intent(inout) :: p
    integer, intent(in) :: unit, v_list(:)
    character(*), intent(in) :: iotype
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    if (iotype == 'DT') read (unit, '(2i2)', iostat=iostat) p%y, p%x
    if (iotype /= 'DT') read (unit, *, iostat=iostat) p%y, p%x
  end subroutine

  subroutine store(p, unit, iostat, iomsg)
    class(point), intent(in) :: p
    integer, intent(in) :: unit
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    write (unit, iostat=iostat) int(p%y, 1)
  end subroutine

  subroutine restore(p, unit, iostat, iomsg)
    class(point), intent(inout) :: p
    integer, intent(in) :: unit
    integer, intent(out) :: iostat
    character(*), intent(inout) :: iomsg
    integer(1) :: byte
    read (unit, iostat=iostat) byte
    p%x = byte
  end subroutine
end module

program defined
  use points
  implicit none
  class(point), allocatable :: any
  type(point) :: p(2) = [point(1, 2), point(3, 4)]
  character(40) :: text
  integer :: n, status

  allocate (any, source=named(5, 6))
  print '(i2,dt"kind"(1,2),1x,dt,a)', 7, p, 'end'
  print *, 1, any, p
  write (text, '(dt)') p(1)
  print *, text
  write (20, '(dt)', iostat=status, iomsg=text) point(-1, 0)
  close (20, status='delete')
  print *, status, text
  text = '1 2 3 4 59'
  read (text, '(i1,2dt,i1)') n, p, status
  print *, n, p, status
  text = '8, 7 6'
  read (text, *) n, p(1)
  print *, n, p(1)
  write (21) 1, p, 2
  rewind (21)
  read (21) n, p, status
  print *, n, p, status
end program
