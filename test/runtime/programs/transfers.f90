! Does random transfers and collectives, and compares each with what the compiler's own local assignment gives.
! All images draw the same numbers.
program transfers
  use iso_fortran_env
  implicit none
  integer, parameter :: rows = 9, columns = 7
  type holder
    integer, allocatable :: owned(:, :)
    integer, pointer :: aimed(:, :) => null()
  end type
  type(holder) :: box[*]
  integer :: grid(rows, columns)[*]
  real(real64) :: wide(rows, columns)[*]
  integer, target :: private_grid(rows, columns)
  integer(int64) :: state = 1
  integer :: me, n, next, trial

  me = this_image()
  n = num_images()
  next = mod(me, n) + 1
  allocate (box%owned(rows, columns))
  box%aimed => private_grid
  do trial = 1, 300
    call copy_sections()
  end do
  do trial = 1, 30
    call reduce_and_broadcast(2**mod(trial, 18) + draw(9))
  end do
  call broadcast_components()
  call reuse_team_memory()
  sync all
  if (me == 1) print '(a)', 'agreed'

contains

  integer function draw(limit)
    integer, intent(in) :: limit
    state = mod(48271*state, 2147483647_int64)
    draw = int(mod(state, int(limit, int64))) + 1
  end function

  ! The start, end and stride of a section with this many elements.
  function triplet(extent, limit) result(t)
    integer, intent(in) :: extent, limit
    integer :: t(3)
    t(3) = draw((limit - 1)/max(extent - 1, 1))
    t(1) = draw(limit - max(extent - 1, 0)*t(3))
    t(2) = t(1) + (extent - 1)*t(3)
    if (draw(2) == 1) t = [t(2), t(1), -t(3)]
  end function

  function pattern(image)
    integer, intent(in) :: image
    integer :: pattern(rows, columns), i
    pattern = reshape([(100*image + i, i=1, rows*columns)], shape(pattern))
  end function

  subroutine copy_sections()
    integer :: a(3), b(3), c(3), d(3), height, width
    integer, dimension(rows, columns) :: mine, theirs, got, expected
    height = draw(rows + 1) - 1
    width = draw(columns)
    a = triplet(height, rows)
    b = triplet(width, columns)
    c = triplet(height, rows)
    d = triplet(width, columns)
    mine = pattern(me)
    theirs = pattern(next)
    grid = mine
    wide = mine
    box%owned(:, :) = mine
    private_grid = mine
    sync all
    expected = 0
    expected(a(1):a(2):a(3), b(1):b(2):b(3)) = theirs(c(1):c(2):c(3), d(1):d(2):d(3))
    got = 0
    got(a(1):a(2):a(3), b(1):b(2):b(3)) = wide(c(1):c(2):c(3), d(1):d(2):d(3))[next]
    if (any(got /= expected)) error stop 'converting get'
    got = 0
    got(a(1):a(2):a(3), b(1):b(2):b(3)) = box[next]%aimed(c(1):c(2):c(3), d(1):d(2):d(3))
    if (any(got /= expected)) error stop 'get from private memory'
    sync all
    grid(a(1):a(2):a(3), b(1):b(2):b(3))[next] = grid(c(1):c(2):c(3), d(1):d(2):d(3))[next]
    wide(a(1):a(2):a(3), b(1):b(2):b(3))[next] = theirs(c(1):c(2):c(3), d(1):d(2):d(3))
    box[next]%owned(a(1):a(2):a(3), b(1):b(2):b(3)) = theirs(c(1):c(2):c(3), d(1):d(2):d(3))
    box[next]%aimed(a(1):a(2):a(3), b(1):b(2):b(3)) = box[next]%aimed(c(1):c(2):c(3), d(1):d(2):d(3))
    sync all
    mine(a(1):a(2):a(3), b(1):b(2):b(3)) = mine(c(1):c(2):c(3), d(1):d(2):d(3))
    if (any(grid /= mine)) error stop 'overlapping copy'
    if (any(wide /= mine)) error stop 'converting put'
    if (any(box%owned /= mine)) error stop 'put into a component'
    if (any(private_grid /= mine)) error stop 'copy within private memory'
  end subroutine

  subroutine reduce_and_broadcast(length)
    integer, intent(in) :: length
    integer, allocatable :: base(:), values(:), expected(:)
    integer :: i, step, root
    step = draw(2)
    root = draw(n)
    base = [(i, i=1, length)]
    values = base*me
    expected = values
    expected(::step) = base(::step)*(n*(n + 1)/2)
    call co_sum(values(::step))
    if (any(values /= expected)) error stop 'co_sum'
    values = base*me
    call co_max(values, result_image=root)
    if (me == root .and. any(values /= base*n)) error stop 'co_max'
    values = base*me
    expected = values
    expected(::step) = base(::step)*root
    call co_broadcast(values(::step), root)
    if (any(values /= expected)) error stop 'co_broadcast'
  end subroutine

  subroutine soil_stack()
    integer(int64), volatile :: junk(2000)
    junk = 4000
  end subroutine

  subroutine broadcast_components()
    call soil_stack()
    call broadcast_record()
  end subroutine

  subroutine broadcast_record()
    type record
      integer :: fixed(3)
      real, allocatable :: values(:, :)
    end type
    type(record) :: item
    item%fixed = me
    item%values = pattern(me)
    call co_broadcast(item, 1)
    if (any(item%fixed /= 1) .or. any(item%values /= pattern(1))) error stop 'co_broadcast of components'
  end subroutine

  ! Asks in all for far more than any machine has.
  subroutine reuse_team_memory()
    type(team_type) :: everyone
    integer(int8), allocatable :: bytes(:)[:]
    do trial = 1, 1000
      form team (1, everyone)
      change team (everyone)
        allocate (bytes(2**30)[*])
      end team
      if (allocated(bytes)) error stop 'END TEAM'
    end do
  end subroutine
end program
