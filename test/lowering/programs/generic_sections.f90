! A component of each element is a coarray argument, also by a generic name and by a binding.
module generic_callees
  implicit none
  type :: pair
    real(8) :: weight = 0
    integer :: mark = 0
  end type
  type :: worker
  contains
    procedure, nopass :: fill_marks
  end type
  interface fill
    module procedure fill_marks, fill_weights
  end interface
contains
  subroutine fill_marks(marks)
    integer :: marks(:)[*]
    sync all
    marks(2)[mod(this_image(), num_images()) + 1] = marks(1) + 7
    sync all
  end subroutine
  subroutine fill_weights(weights)
    real(8) :: weights(:)
    weights = [1, 2, 3]
  end subroutine
end module

use generic_callees
type(pair) :: pairs(3)[*]
type(worker) :: helper
call fill(pairs%mark)
call fill(pairs(:)%weight)
if (any(pairs%mark /= [0, 7, 0]) .or. any(pairs%weight /= [1, 2, 3])) error stop 1
call helper%fill_marks(pairs(2:3)%mark)
if (any(pairs%mark /= [0, 7, 14])) error stop 2
end
