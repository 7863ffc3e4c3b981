! A module and two generations of submodules all need the same names of the runtime, some of them hidden.
module elder
  use iso_fortran_env
  implicit none
  integer :: cell[*], int = 0, blt = 0
  interface
    module integer function middle()
    end function
    module integer function youngest()
    end function
  end interface
contains
  integer function eldest()
    eldest = num_images(get_team()) + cell[1]
  end function
end module

submodule(elder) child
contains
  module procedure middle
    middle = num_images(get_team()) + cell[2]
  end procedure
end submodule

submodule(elder:child) grandchild
contains
  module procedure youngest
    youngest = num_images(team_number=-1) + cell[3]
  end procedure
end submodule

use elder
cell = 10*this_image()
sync all
if (any([eldest(), middle(), youngest()] /= [13, 23, 33])) error stop 1
end
