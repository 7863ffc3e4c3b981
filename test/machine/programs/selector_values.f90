! A selector that is no variable, or has a vector subscript, stands for the value that it had.
implicit none
integer :: a(3) = [1, 2, 3]
character(3) :: none(0)
character(:), allocatable :: joined(:)
associate (picked => a([3, 1]), whole => (a))
  a = 0
  print *, picked, whole
end associate
joined = [none, none]
print *, len(joined), size(joined), selected_char_kind('constructor')
end
