program addresses
  use iso_c_binding
  implicit none
  type :: handle
    type(c_ptr) :: address = c_null_ptr
  end type
  type(handle), target :: h
  type(handle), pointer :: same
  type(c_funptr) :: code = c_null_funptr
  integer(c_int), target :: cells(6) = [1, 2, 3, 4, 5, 6]
  integer(c_int), pointer :: grid(:, :), cell
  character(3), target :: word = 'abc'
  character, pointer :: letters(:)
  procedure(twice), pointer :: f

  print *, c_associated(h%address), c_associated(code)
  h%address = c_loc(cells(3))
  call c_f_pointer(c_loc(h), same)
  call c_f_pointer(same%address, grid, [2, 2])
  grid(1, 2) = 50
  call c_f_pointer(c_loc(cells), cell)
  print *, cells, cell, c_associated(h%address, c_loc(grid)), c_associated(h%address, c_loc(cells))
  call c_f_pointer(c_loc(word), letters, [2])
  print *, letters
  code = c_funloc(twice)
  call c_f_procpointer(code, f)
  print *, f(4), c_associated(code, c_funloc(twice))
contains
  integer(c_int) function twice(n) bind(c)
    integer(c_int), value :: n
    twice = 2 * n
  end function
end program
