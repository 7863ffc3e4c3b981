! An image ends by C's exit(0), and another reads its saved target through a pointer component.
! images: 2
! out: 56
program target_of_image_that_called_exit
  use, intrinsic :: iso_c_binding, only: c_int
  implicit none
  interface
    subroutine leave(code) bind(c, name='exit')
      import
      integer(c_int), value :: code
    end subroutine
  end interface
  type window
    integer, pointer :: many(:) => null()
  end type
  type(window) :: w[*]
  integer, target, save :: row(8) = 7
  integer :: st
  w%many => row
  sync all
  if (this_image() == 2) call leave(0_c_int)
  sync all (stat=st)
  print '(i0)', sum(w[2]%many)
end program
