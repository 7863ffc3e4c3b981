! The files that this leaves are compared byte by byte.
program files
  implicit none
  type :: pair
    integer(2) :: n
    real(8) :: x
  end type
  character(60) :: line, message
  character(4) :: word
  character(2, kind=4) :: wide
  integer :: unit, i, n, status, values(5), length
  complex :: z
  logical :: exists
  type(pair) :: p
  real, allocatable :: unset(:)

  open (newunit=unit, file='text.txt', status='new', action='write')
  write (unit, '(i0)') 3, 4, 5
  write (unit, '(a)', advance='no') 'ab'
  call describe(unit)
  close (unit)
  open (newunit=unit, file='./text.txt', position='append')
  write (unit, *) 1.5, 'more'
  backspace (unit)
  backspace (unit)
  read (unit, '(a)') line
  print *, trim(line)
  write (unit, '(a)', advance='no') 'left unfinished'
  inquire (file='text.txt', number=n, opened=exists)
  print *, n == unit, exists

  open (10, file='records.bin', form='unformatted', status='replace')
  write (10) 1, 2.5d0, 'abc', (1., 2.), .true., pair(1, 2)
  write (10)
  write (10) [(i, i=1, 5)]
  backspace (10)
  read (10) values
  rewind (10)
  read (10)
  read (10, iostat=status) i
  print *, values, status
  endfile (10)
  call describe(10)
  close (10)

  allocate (unset(3))
  inquire (iolength=length) unset, z, p, 'abc'
  open (11, file='direct.bin', access='direct', recl=length, convert='big_endian')
  write (11, rec=3) (1., 2.), 7_2
  write (11, rec=1) 'first'
  read (11, rec=3) z
  read (11, rec=9, iostat=status) z
  print *, length, z, status > 0
  open (12, file='direct.txt', access='direct', recl=6, form='formatted')
  write (12, '(i3)', rec=2) 1, 2
  read (12, '(i3)', rec=3) i
  call describe(12)
  open (13, file='stream.bin', access='stream')
  write (13) 'abcdefgh'
  write (13, pos=12) 1_1
  write (13, pos=2) 'XY'
  read (13) word
  call describe(13)
  read (13, pos=11, iostat=status) i
  print *, word, status
  open (14, file='wide.txt', encoding='utf-8', decimal='comma', delim='quote')
  write (14, '(a,f4.1)') char(955, 4)//char(233, 4), 1.5
  write (14, *) 'a"b', (1., 2.)
  rewind (14)
  read (14, '(a)') wide
  print *, ichar(wide(1:1)), ichar(wide(2:2))
  write (15, *) 'never opened'

  open (16, file='gone.txt')
  write (16, '(a)') '12'
  rewind (16)
  read (16, '(a4)', pad='no', advance='no', iostat=status) word
  print *, status
  read (16, *, iostat=status) n, (values(i), i=1, n)
  print *, status
  read (16, *, iostat=status) n
  print *, status
  close (16, status='delete')
  inquire (file='gone.txt', exist=exists, size=n)
  print *, exists, n
  inquire (file='.', exist=exists)
  print *, exists
  open (17, file='gone.txt', status='old', iostat=status, iomsg=message)
  print *, status, message
  open (17, file='no/folder.txt', iostat=status, iomsg=message)
  print *, status, message
  open (17, file='wide.txt/x', iostat=status)
  print *, status
  open (17, file='records.bin', status='new', iostat=status)
  print *, status
  open (17, file='records.bin', action='read', access='stream')
  write (17, iostat=status) 1
  print *, status
  open (18, file='/dev/null')
  write (18, *) 'nothing'
  open (19, file='/dev/urandom', access='stream', action='read')
  read (19) values
  inquire (99, opened=exists, access=line, recl=n)
  print *, exists, line, n

  read *, values(1:3)
  read (*, '(a)', advance='no', size=n, eor=10) line
10 print *, values(1:3), n, trim(line)
  read (*, '(a)') line
  read (*, '(a)', iostat=status) word
  write (*, '(a,i3)', advance='no') trim(line), status
contains
  subroutine describe(unit)
    integer, intent(in) :: unit
    character(12) :: a(17)
    integer :: size, recl
    logical :: opened, named
    inquire (unit, access=a(1), action=a(2), blank=a(3), decimal=a(4), delim=a(5), direct=a(6), encoding=a(7), &
             form=a(8), formatted=a(9), pad=a(10), position=a(11), read=a(12), readwrite=a(13), sequential=a(14), &
             stream=a(15), unformatted=a(16), write=a(17), size=size, recl=recl, opened=opened, named=named)
    print *, a, size, recl, opened, named
  end subroutine
end program
