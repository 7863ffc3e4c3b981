! Jobs of several kinds, taken from a shared counter and reported to the first image by events.
module jobs
  implicit none
  enum, bind(c)
    enumerator :: squares = 1, words
  end enum

  type, abstract :: job
    procedure(adjustment), pointer, nopass :: adjust => null()
  end type
  type, extends(job) :: square_job
    integer, allocatable :: numbers(:)
  end type
  type, extends(job) :: word_job
    character(len=:), allocatable :: text
  end type
  type :: slot
    class(job), allocatable :: item
  end type

  abstract interface
    pure integer function adjustment(score)
      integer, intent(in) :: score
    end function
  end interface
contains
  pure integer function doubled(score)
    integer, intent(in) :: score
    doubled = 2 * score
  end function

  function new_job(number) result(made)
    integer, intent(in) :: number
    class(job), allocatable :: made
    integer :: i
    select case (modulo(number, 2) + 1)
    case (squares)
      made = square_job(numbers=[(i, i = 1, number)])
      made%adjust => doubled
    case (words)
      allocate (made, source=word_job(text=repeat('ab ', number)))
    end select
  end function

  impure elemental integer function score(held)
    type(slot), intent(in) :: held
    integer :: i
    select type (it => held%item)
    type is (square_job)
      score = dot_product(it%numbers, it%numbers)
    class is (word_job)
      score = count([(it%text(i:i) == ' ', i = 1, len(it%text))])
    class default
      error stop 'an unknown job'
    end select
    if (associated(held%item%adjust)) score = held%item%adjust(score)
  end function
end module

program farm
  use iso_fortran_env
  use jobs
  implicit none
  type :: mailbox
    integer, allocatable :: scores(:)
  end type
  type(mailbox), codimension[*] :: box
  type(event_type) :: finished[*]
  integer(atomic_int_kind) :: taken[*] = 0
  type(slot), allocatable :: mine(:), grown(:)
  integer :: number, image, total

  allocate (mine(0))
  work: do
    call atomic_fetch_add(taken[1], 1, number)
    if (number >= 3) exit work
    allocate (grown(size(mine) + 1))
    grown(:size(mine)) = mine
    grown(size(grown))%item = new_job(number + 1)
    call move_alloc(from=grown, to=mine)
  end do work
  box%scores = score(mine)
  event post (finished[1])

  if (this_image() == 1) then
    event wait (finished, until_count=num_images())
    total = 0
    do image = 1, num_images()
      total = total + sum(box[image]%scores)
    end do
    write (output_unit, '(a, i0)') 'total ', total
  end if
end program
