! CO_REDUCE of one element of an array component, in each element of a whole array.
program reduced_component
  implicit none
  type :: box
    real(8) :: x(0:2)
  end type
  type(box) :: boxes(2, 2)[*]
  boxes = box(this_image())
  call co_reduce(boxes%x(0), larger)
  if (any(boxes%x(0) /= num_images())) error stop 1
  if (any(boxes%x(1) /= this_image())) error stop 2
contains
  pure real(8) function larger(a, b)
    real(8), intent(in) :: a, b
    larger = max(a, b)
  end function
end program
