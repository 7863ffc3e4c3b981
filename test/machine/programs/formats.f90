program formats
  implicit none
  real(8) :: values(9) = [0d0, 0.125d0, -2.5d0, 9.9996d0, 1234.5d0, 1d-5, -1d-9, 0.099999d0, 6.02d123]
  integer :: i
  do i = 1, size(values)
    print '(f8.2,f5.0,1x,f0.3,e12.4,es12.3,en13.2,g12.4,d11.3,es14.3e3)', spread(values(i), 1, 9)
    print '(1p,e12.3,f12.1,0p,sp,f7.1,ss,ru,f8.1,rn,1x,g0)', spread(values(i), 1, 5)
    print *, values(i), real(min(values(i), 1d30))
  end do
  print '(i4,i4.3,i2,i0,1x,i3.0,b8,o4,z4.3,l3)', 12, 5, 123, -7, 0, 5, 8, 255, .true.
  print '(a,a2,a6,t20,a,tl4,a,2x)', 'abc', 'abc', 'abc', 'x', 'y'
  print '("n=",i1,2(1x,i1),:," more")', 1, 2, 3, 4, 5, 6
  print '(*(i0,:,","))', 1, 2, 3
  print '(a/a//)', 'one', 'two'
  write (*, '(a)', advance='no') 'no '
  write (*, '(i0)') 1
  print *
  print *, 1_1, 2_2, 3_8, .false., 'a', 'b', 1, 'c', (1d0, -2d0)
end program
