! A local scalar coarray with allocatable components ends with its procedure or block, unless it is saved.
module locals
  implicit none
  type box
    real(8) :: pad(2)
    integer, allocatable :: v(:)
  end type
  type holder
    type(box), allocatable :: held[:]
  end type
contains
  subroutine work(early)
    logical, intent(in) :: early
    type(box), allocatable :: plain[:], kept[:]
    type(holder) :: h
    save kept
    if (allocated(plain) .or. (allocated(kept) .eqv. early)) error stop 1
    if (early) allocate (kept[*])
    allocate (plain[*], h%held[*])
    allocate (plain%v(2), h%held%v(3), source=this_image())
    sync all
    if (plain[2]%v(2) + h%held[3]%v(3) /= 5) error stop 2
    sync all
    if (early) return
    call inner
  contains
    subroutine inner
      if (.not. allocated(plain)) error stop 3
    end subroutine
  end subroutine
end module

program local_structures
  use locals
  implicit none
  integer :: i
  call work(.true.)
  call work(.false.)
  call work(.false.)
  do i = 1, 2
    block
      type(box), allocatable :: a[:]
      allocate (a[*])
      allocate (a%v(i))
    end block
  end do
end program
