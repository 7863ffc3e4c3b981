! Corners of format control, internal files and record positioning.
program records
  use iso_fortran_env
  implicit none
  character(20) :: s, lines(3), f(2)
  character(:), allocatable :: a
  character(0) :: e
  integer :: i, j, k(5), ios, u, n
  real :: x, y(3)
  real(8) :: d
  logical :: l
  complex :: z
  character(100) :: msg
  print '(3(i2,:,","))', 1,2,3,4
  print '(i2,2(1x,i1),/,t5,a,tl3,a)', 1,2,3,'abc','x'
  print '(1p,2e12.4,0p,f6.2,-1p e12.3)', 1.,2.,3.,4.
  print '(a,$)', 'x'; print '(a)', 'y'
  print '()'
  print *
  print *, ''
  print *, 'a', 'b', 1, 'c', .true., 'd', 1.0
  print '(i3.0,i0.0,a)', 0, 0, '|'
  print '(2(a,i2)/(f4.1))', 'a',1,'b',2,1.,2.
  print '("a""b",''c''''d'',5x)'
  print '(*(g0,:,", "))', 1, 2.5, 1d10, 1e-5, 'a', .true., (1.,2.), 123456789.0, 0.0, 1d100
  print '(l1,l3,a3,a1)', .true., .false., 'a', 'xyz'
  print '(f0.0,1x,f0.2,1x,f3.2,1x,f2.1,1x,f1.0)', 0., 0.001, 0.5, -0.04, 0.
  write(*,'(a)',advance='no') 'abc'; write(*,'(t2,a)',advance='no') 'X'; write(*,'(2x)',advance='no'); write(*,*) 1
  write(*,'(a,2x)',advance='no') 'abc'; write(*,'(a)') ''
  f = ['(i2,   ', 'i3)    ']; print f, 1, 2
  write(s,'(i0)') 12; print *, len_trim(s)
  lines = 'zz'; write(lines,'(i2/)') 1; print *, lines
  write(s,'(a)',iostat=ios) repeat('a',30); print *, ios
  write(s,*,iostat=ios) 1,2,3; print *, ios
  s = ''; read(s,*,iostat=ios) i; print *, ios
  read(s,'(i5)',iostat=ios) i; print *, ios, i
  read(e,*,iostat=ios) i; print *, ios
  s = '1;2'; read(s,*,iostat=ios,decimal='comma') i,j; print *, ios,i,j
  s = '1'//achar(9)//'2'; read(s,*) i,j; print *, i,j
  s = '3.7'; read(s,*,iostat=ios) i; print *, ios
  s = '/a/b c'; a='xxxxxx'; read(s,*) a; print *, a
  s = '1e5 1+2 1q2'; read(s,*) y; print *, y
  s = '1e400'; read(s,*,iostat=ios) d; print *, ios, d
  s = '( 1 , 2 )'; read(s,*) z; print *, z
  s = '99999999999'; read(s,*,iostat=ios) i; print *, ios
  lines = ['1 2', '3  ', '4 5']; read(lines,*) k; print *, k
  read(lines,'(i1)') k(1:3); print *, k
  open(newunit=u,file='a.txt',access='stream',form='formatted')
  write(u,'(a)') 'one'//new_line('a')//'two'
  inquire(u,pos=n); print *, n
  write(u,'(a)',advance='no') 'thr'
  inquire(u,pos=n); print *, n
  read(u,'(a)',pos=5) s; print *, s
  close(u)
  open(newunit=u,file='b.txt',access='stream'); write(u) 'ab'//achar(10)//'cd'; close(u)
  open(newunit=u,file='b.txt',action='read')
  do i=1,4
    s='?'; read(u,'(a)',advance='no',size=n,iostat=ios) s; print *, ios,n,s(1:3)
    if (ios==-1) exit
  end do
  rewind(u)
  do i=1,7
    s='?'; read(u,'(a1)',advance='no',iostat=ios) s; print *, ios,s(1:3)
    if (ios==-1) exit
  end do
  rewind(u); read(u,*); read(u,*); read(u,*,iostat=ios); print *, ios
  backspace(u); backspace(u); read(u,'(a)') s; print *, s
  close(u)
  open(6,sign='plus',delim='apostrophe'); print *, 1, 2.0, 'a'; open(6,sign='suppress',delim='none')
  open(10,file='c.txt',recl=10); write(10,'(a)',iostat=ios) repeat('a',20); print *, ios
  write(10,*,iostat=ios) 1,2,3; print *, ios
  close(10,status='delete')
  inquire(6,opened=l,action=s); print *, l, s
  flush(6)
  close(78)
  open(11,file='d',asynchronous='yes',form='unformatted'); write(11,asynchronous='yes',id=n) k; wait(11,id=n); close(11)
  open(12,file='e'); endfile 12; rewind 12; read(12,*,end=9) i
9 write(*,10) 1,2
10 format(i2,' = ',i2 , 2x,'(x)')
  inquire(file='b.txt',size=n,read=s); print *, n, s
  open(output_unit,file='out.txt'); print *, 'redirected'; write(6,*) 'too'
end program
