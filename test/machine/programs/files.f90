program files
  implicit none
  character(40) :: line
  character(4) :: word, rows(2)
  integer :: unit, i, j, k(4), status, count
  real :: x
  complex :: z
  logical :: flag
  line = "2*7,,9 'a''b' 1.5e1 (1,2) T / 3"
  k = -1; i = -1
  read (line, *) k, word, x, z, flag, i
  print *, k, word, x, z, flag, i
  line = ' 12 345xy'
  read (line, '(i3,f4.1,a2)') i, x, word
  print *, i, x, word
  read (line, '(7x,i2)', iostat=status) i
  print *, status > 0
  write (rows, '(i3)') 1, 2
  print *, rows
  open (newunit=unit, status='scratch')
  write (unit, '(i0)') 1, 2
  write (unit, '(a)') 'abcdef'
  rewind (unit)
  read (unit, *) i, j
  backspace (unit)
  read (unit, *) i
  read (unit, '(a)', advance='no') word
  read (unit, '(a)', advance='no', size=count, iostat=status) word
  print *, i, j, word, count, is_iostat_eor(status)
  read (unit, *, iostat=status) i
  print *, is_iostat_end(status)
  close (unit)
  open (10, status='scratch', form='unformatted')
  write (10) k, x
  write (10) 'last'
  rewind (10)
  read (10) i
  read (10) word
  print *, i, word
  open (11, status='scratch', access='direct', recl=8)
  write (11, rec=2) 5, 6
  read (11, rec=2) i, j
  open (12, status='scratch', access='stream')
  write (12) 'abcdefgh'
  read (12, pos=3) word
  inquire (12, pos=count, opened=flag)
  print *, i, j, word, count, flag
  open (13, file='there is no such file', status='old', iostat=status)
  print *, status > 0
end program
