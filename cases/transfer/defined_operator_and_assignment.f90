! A coindexed structure is an operand of a defined operator and of a defined assignment.
! standard: 2008
! requires: transfer.expression procedures.coindexed-actual
! images: 1 3
! out: done
module money
  implicit none
  type purse
    integer :: coins
  end type
  interface operator(+)
    module procedure pooled
  end interface
  interface assignment(=)
    module procedure count_coins
  end interface
contains
  type(purse) function pooled(a, b)
    type(purse), intent(in) :: a, b
    pooled%coins = a%coins + b%coins
  end function
  subroutine count_coins(total, source)
    integer, intent(out) :: total
    type(purse), intent(in) :: source
    total = source%coins
  end subroutine
end module

program defined_operator_and_assignment
  use money
  implicit none
  type(purse) :: mine[*]
  integer :: total
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  mine%coins = me
  sync all
  total = mine[right]
  if (total /= right) error stop 1
  total = mine[right] + mine[left]
  if (total /= right + left) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
