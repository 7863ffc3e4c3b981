! A pointer component reaches a main-program variable of an image that has reached END PROGRAM.
! images: 2
! out: 43 56
program main_variable_outlives_end_program
  implicit none
  type window
    integer, pointer :: one => null(), many(:) => null()
  end type
  type(window) :: w[*]
  integer, target :: single, row(8)
  integer :: st
  single = 41 + this_image()
  row = 7
  w%one => single
  w%many => row
  sync all
  if (this_image() == 1) then
    sync all (stat=st)
    print '(i0,1x,i0)', w[2]%one, sum(w[2]%many)
  end if
end program
