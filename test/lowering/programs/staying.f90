! A coarray stays where it is through assignment, and its components stay until the images have met.
module stores
  implicit none
  private
  integer, public :: finished = 0
  type bag
    integer, allocatable :: v(:)
  contains
    final :: finish
  end type
  type, public :: store
    private
    real, allocatable :: row(:)[:]
    type(bag), allocatable :: one[:]
  contains
    procedure :: fill, total_on
  end type
contains
  subroutine finish(b)
    type(bag), intent(inout) :: b
    if (allocated(b%v)) b%v = -1000
    finished = finished + 1
  end subroutine

  subroutine fill(s, value)
    class(store), intent(inout) :: s
    integer, intent(in) :: value
    allocate (s%row(value:value + 1)[*], s%one[*])
    s%row = value*this_image()
    s%one%v = [value]
    sync all
  end subroutine

  integer function total_on(s, image)
    class(store), intent(in) :: s
    integer, intent(in) :: image
    total_on = nint(sum(s%row(:)[image])) + s%one[image]%v(1) + 1000*lbound(s%row, 1)
  end function
end module

program staying
  use, intrinsic :: iso_fortran_env, only: team_type
  use stores
  implicit none
  type(store) :: first, second
  type(store), allocatable :: late
  type(team_type) :: everyone
  real, allocatable :: square(:, :)[:]
  integer :: i
  call first%fill(1)
  call second%fill(10)
  first = second
  allocate (square(2, 2)[*], source=real(this_image()))
  square = matmul(square, square)
  sync all
  if (first%total_on(2) /= 1050 .or. square(1, 1)[3] /= 18) error stop 1
  do i = 1, 3
    call linger(i)
  end do
  finished = 0
  form team (1, everyone)
  allocate (late)
  change team (everyone)
    call late%fill(2)
  end team
  if (finished /= 1) error stop 2
  call late%fill(3)
  if (late%total_on(1) /= 3009) error stop 3
  deallocate (late)
contains
  ! Image 1 is slow to read what the others are done with.
  subroutine linger(way)
    integer, intent(in) :: way
    integer(8) :: start, now, rate
    inner: block
      type(store) :: local
      call local%fill(5)
      call system_clock(start, rate)
      now = start
      do while (this_image() == 1 .and. now - start < rate/50)
        call system_clock(now)
      end do
      if (local%total_on(2) /= 5025) error stop 4
      if (way == 1) exit inner
      if (way == 2) return
    end block inner
  end subroutine
end program
