! Everything that a FORALL may hold, and headers that its statements change.
module boxes
  implicit none
  type box
    integer :: v = 0
    integer, pointer :: p(:) => null()
  end type
  interface assignment(=)
    module procedure wrap
  end interface
contains
  elemental subroutine wrap(b, k)
    type(box), intent(inout) :: b
    integer, intent(in) :: k
    b%v = 2*k
  end subroutine
end module

program forall_bodies
  use boxes
  implicit none
  type(box) :: shelf(3)
  integer, target :: a(3, 3)
  integer :: i, j, b(3)

  a = reshape([(i, i = 1, 9)], [3, 3])
  forall (i = 1:3) shelf(i) = i
  forall (i = 1:3) shelf(i)%p => a(:, i)
  print *, shelf%v, shelf(2)%p

  b = [1, 0, 1]
  forall (i = 1:3, b(i) > 0)
    b(i) = 0
    a(i, 1) = -1
  end forall
  print *, b, a(:, 1)

  b = [0, 2, 4]
  forall (i = 1:3)
    where (b > 0)
      a(:, i) = 8/b + i
    elsewhere (a(:, i) > 5)
      a(:, i) = 100
    elsewhere
      a(:, i) = 0
    end where
    forall (j = 1:i, j /= 2) a(j, i) = a(j, i) + 1000
  end forall
  print *, a
end program
