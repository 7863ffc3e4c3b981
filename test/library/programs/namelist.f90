program groups
  implicit none
  type :: point
    integer :: id = 0
    real :: at(2) = 0
  end type
  integer :: n = 1, grid(0:1, 4) = reshape([1, 2, 3, 4, 5, 6, 7, 7], [2, 4]), status, unit
  integer(8) :: big = -5
  real(8) :: x(4) = [1d0, 1d0, 2.5d30, -0.25d0]
  complex :: z(3) = (1, -2)
  logical :: flags(3) = .false.
  character(6) :: name = 'a"b', words(2) = 'w'
  type(point) :: points(2)
  character(80) :: text(3)
  namelist /settings/ n, grid, big, x, z, flags, name, words, points
  namelist /small/ n, name

  write (*, nml=settings)
  open (newunit=unit, file='input.nml')
  write (unit, '(a)') 'ignored', '&settings2 n = 9 /', ' &SETTINGS ! a comment / with a slash', &
    ' N=2, grid(1,:) = 3 4, x = , 2*7.5', ' 1e-3, z(2) = (3,', '4) flags = T, .false. t name(2:3)=''x''''''', &
    'words = "a/', 'b" "c,d" points(2) = 5, 1., points%at(2) = 8, 9', '/ after', '$small n=3 $end', '&small nn=1 /'
  rewind (unit)
  read (unit, settings)
  print settings
  read (unit, small)
  write (*, small, delim='apostrophe')
  read (unit, small, iostat=status)
  print *, status
  rewind (unit)
  write (unit, settings)
  rewind (unit)
  x = 0
  read (unit, settings)
  read (unit, small, iostat=status)
  print *, x, status
  text(1) = '&small n = 4,'
  text(2:) = 'name = "inner" /'
  read (text, nml=small)
  print *, n, name
end program
