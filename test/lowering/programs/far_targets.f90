! Pointer components that target a procedure's stack and memory from C.
program far_targets
  use, intrinsic :: iso_c_binding
  implicit none
  interface
    type(c_ptr) function malloc(size) bind(c)
      import
      integer(c_size_t), value :: size
    end function
    type(c_ptr) function mmap(address, size, protection, flags, file, offset) bind(c)
      import
      type(c_ptr), value :: address
      integer(c_size_t), value :: size, offset
      integer(c_int), value :: protection, flags, file
    end function
  end interface
  type node
    integer :: value
    type(node), pointer :: next => null()
  end type
  type window
    integer, pointer :: heap(:), mapped(:), stack(:), part(:)
    character(:), pointer :: text
    type(node), pointer :: list
  end type
  integer(c_int), parameter :: read_write = 3, private_anonymous = 34
  type(window) :: w[*]
  integer :: me, right, left
  me = this_image()
  right = mod(me, 3) + 1
  left = mod(me + 1, 3) + 1
  call c_f_pointer(malloc(16_c_size_t), w%heap, [4])
  call c_f_pointer(mmap(c_null_ptr, 16_c_size_t, read_write, private_anonymous, -1, 0_c_size_t), w%mapped, [4])
  call on_stack()
contains
  recursive subroutine on_stack()
    integer, target :: numbers(4)
    character(3), target :: word
    type(node), target :: head
    type(node), target, save :: tail
    numbers = me
    word = repeat(achar(48 + me), 3)
    tail%value = -me
    head = node(me, tail)
    w%heap = me
    w%mapped = me
    w%stack => numbers
    w%part => numbers(4:2:-2)
    w%text => word
    w%list => head
    sync all
    if (w[right]%heap(4) + w[right]%mapped(4) + w[right]%stack(3) /= 3*right) error stop 1
    if (w[right]%list%next%value /= -right .or. .not. associated(w[right]%part)) error stop 2
    if (w[right]%text /= repeat(achar(48 + right), 3)) error stop 3
    ! The owner and its neighbour define different elements in the same segment.
    numbers(1) = 0
    w[right]%part(1) = 40
    if (w[right]%stack(4) /= 40) error stop 4
    w[right]%mapped(2:3) = [20, 30]
    w[right]%text(2:2) = '-'
    call after_waiting(w[right]%stack(2))
    sync all
    if (any(numbers /= [0, 10*left, me, 40]) .or. any(w%mapped /= [me, 20, 30, me])) error stop 5
    if (word(2:2) /= '-' .or. w[right]%stack(1) /= 0) error stop 6
    sync all
  end subroutine

  subroutine after_waiting(x)
    integer, intent(out) :: x
    sync all
    x = 10*me
  end subroutine
end program
