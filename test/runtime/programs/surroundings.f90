! Meets the machine in the way that its argument names.
program surroundings
  use, intrinsic :: iso_c_binding
  implicit none
  interface
    integer(c_int) function fork() bind(c)
      import
    end function
    integer(c_int) function wait_for(status) bind(c, name='wait')
      import
      integer(c_int) :: status
    end function
    subroutine leave(status) bind(c, name='_exit')
      import
      integer(c_int), value :: status
    end subroutine
  end interface
  type cell
    integer, allocatable :: v(:)
  end type
  type(cell), save :: cells(20000)[*]
  real(8), save :: untouched(20000000)[*]
  real(8), allocatable :: large(:), small(:)[:]
  integer :: me, next, i, stat
  real, volatile :: zero
  character(40) :: scenario

  call get_command_argument(1, scenario)
  me = this_image()
  next = mod(me, num_images()) + 1
  select case (scenario)
  case ('threads')
    !$omp parallel do schedule(static, 7)
    do i = 1, size(cells)
      allocate (cells(i)%v(mod(i, 50)), source=i)
      cells(i)%v = [cells(i)%v, me]
    end do
    sync all
    print '(i0)', count([(sum(cells(i)[next]%v) /= i*mod(i, 50) + next, i=1, size(cells))])
  case ('bound')
    !$omp parallel
    !$omp critical
    print '(i0,a,i0,1x,a)', me, ' of ', num_images(), trim(status_field('Cpus_allowed_list'))
    !$omp end critical
    !$omp end parallel
  case ('large')
    allocate (large(50000000), stat=stat)
    allocate (small(1)[*], source=real(me, 8))
    print '(i0,1x,l1)', stat, small(1)[next] == next
    deallocate (large)
    cells(1)%v = [me]
    sync all
    if (me == 1) print '(l1)', cells(1)[next]%v(1) == next
  case ('resident')
    untouched(size(untouched))[next] = 1
    allocate (large(12500000), source=1d0)
    i = kibibytes('VmRSS')
    deallocate (large)
    print '(2l1)', i > 90000, kibibytes('VmRSS') < 30000
  case ('fork')
    cells(1)%v = [me]
    untouched(1) = me
    if (fork() == 0) then
      if (cells(1)%v(1) /= me .or. untouched(1) /= me) call leave(1)
      cells(1)%v(1) = -1
      untouched(1) = -1
      cells(2)%v = [(i, i=1, 1000000)]
      call leave(0)
    end if
    if (wait_for(stat) < 0) error stop 'no child'
    call execute_command_line('true', wait=.false.)
    sync all
    print '(i0,3l1)', stat, cells(1)[next]%v(1) == next, untouched(1)[next] == next, .not. allocated(cells(2)%v)
  case ('signalling')
    zero = 0
    zero = 1/zero
    stop
  case ('count')
    if (me == 1) print '(i0)', num_images()
  end select

contains

  function status_field(name) result(text)
    character(*), intent(in) :: name
    character(200) :: text
    integer :: unit
    open (newunit=unit, file='/proc/thread-self/status', action='read')
    text = ''
    do while (index(text, name//':') /= 1)
      read (unit, '(a)') text
    end do
    close (unit)
    text = adjustl(text(len(name) + 3:))
  end function

  integer function kibibytes(name)
    character(*), intent(in) :: name
    character(200) :: text
    text = status_field(name)
    read (text, *) kibibytes
  end function
end program
