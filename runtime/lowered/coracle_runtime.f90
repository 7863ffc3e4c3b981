! What lowered source uses. The driver compiles this once for each compiler.
!
! An `image` counts from 1 in the initial team, and face.h explains a `where`. A `holder` is a structure with one
! pointer. A procedure without BIND(C) takes the compiler's own descriptors; one that ends in _class is for the types
! that TYPE(*) does not take. With `has_stat`, an error condition is kept for coracle_stat and ends nothing.
! Each object is a TARGET, so that the optimiser takes its address to be known elsewhere.
module coracle_runtime
  use, intrinsic :: iso_c_binding, only: c_bool, c_char, c_int64_t, c_intptr_t, c_ptr, c_size_t
  implicit none
  private :: c_bool, c_char, c_int64_t, c_intptr_t, c_ptr, c_size_t

  integer, parameter :: coracle_atomic_int_kind = 4, coracle_atomic_logical_kind = 4
  integer, parameter :: coracle_initial_team = 0, coracle_parent_team = 1, coracle_current_team = 2
  integer, parameter :: coracle_stat_locked = 1, coracle_stat_locked_other_image = 2, coracle_stat_unlocked = 3
  integer, parameter :: coracle_stat_stopped_image = 6000, coracle_stat_failed_image = 6001
  integer, parameter :: coracle_stat_unlocked_failed_image = 6002

  ! A subscript for a designator that is never evaluated.
  integer :: coracle_any = 1

  ! See shifts.c. VOLATILE keeps a coindexed access within its loop.
  type, bind(c) :: coracle_shift_table
    integer(c_int64_t) :: start, size, images, shifts(4096)
  end type
  type(coracle_shift_table), bind(c), volatile :: coracle_statics

  type coracle_event_type
    integer(8), private :: posts = 0
  end type

  type coracle_notify_type
    integer(8), private :: posts = 0
  end type

  type coracle_lock_type
    integer(8), private :: state = 0
  end type

  type coracle_team_type
    integer(c_intptr_t), private :: address = 0
  end type

  type, private :: anything
    class(*), pointer :: p
  end type

  interface coracle_size_of
    module procedure size_of_team, size_of_sibling_1, size_of_sibling_2, size_of_sibling_4, size_of_sibling_8
  end interface
  private :: size_of_team, size_of_sibling_1, size_of_sibling_2, size_of_sibling_4, size_of_sibling_8

  ! Images and teams
  interface
    integer(8) function coracle_image(index) bind(c)
      integer(8), value :: index
    end
    pure integer(8) function coracle_pure_image(index) bind(c)
      integer(8), value :: index
    end
    pure integer(8) function coracle_in_team(index, team) bind(c)
      integer(8), value :: index
      type(*), intent(in) :: team
    end
    pure integer(8) function coracle_in_sibling(index, number) bind(c)
      integer(8), value :: index, number
    end
    pure integer(8) function coracle_own_image() bind(c)
    end
    pure integer(8) function coracle_all_images() bind(c)
    end
    pure integer(4) function coracle_this_image(team) bind(c)
      type(*), intent(in), optional :: team
    end
    pure integer(4) function coracle_team_size(team) bind(c)
      type(*), intent(in), optional :: team
    end
    pure integer(4) function coracle_team_number(team) bind(c)
      type(*), intent(in), optional :: team
    end
    pure integer(4) function coracle_sibling_size(number) bind(c)
      integer(8), value :: number
    end
    pure integer(c_intptr_t) function coracle_team_at(level) bind(c)
      import
      integer(4), intent(in), optional :: level
    end
    integer(4) function coracle_status_of(index, team) bind(c)
      integer(8), value :: index
      type(*), intent(in), optional :: team
    end
    pure integer(4) function coracle_pure_status_of(index, team) bind(c)
      integer(8), value :: index
      type(*), intent(in), optional :: team
    end
    pure subroutine coracle_list_images(status, team, indices, count) bind(c)
      integer(4), value :: status
      type(*), intent(in), optional :: team
      integer(4), intent(out) :: indices(*), count
    end
    subroutine coracle_form_team(number, team, has_index, new_index, has_stat) bind(c)
      import
      integer(8), value :: number, new_index
      type(*), intent(inout), target :: team
      logical(c_bool), value :: has_index, has_stat
    end
    subroutine coracle_change_team(team, has_stat) bind(c)
      import
      type(*), intent(in) :: team
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_sync_team(team, has_stat) bind(c)
      import
      type(*), intent(in) :: team
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_end_team(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_end_team_within(object)
      class(*), intent(inout), target :: object(..)
    end
    subroutine coracle_leave_team() bind(c)
    end
  end interface

  ! Coindexed access
  interface
    integer(8) function coracle_shifted(address, index) bind(c)
      integer(8), value :: address, index
    end
    pure subroutine coracle_view_scalar(holder, object, image) bind(c)
      type(*), intent(inout), target :: holder
      type(*), intent(in), target :: object
      integer(8), value :: image
    end
    pure subroutine coracle_view(holder, object, image, lower, form, length)
      type(*), intent(inout), target :: holder
      type(*), intent(in), target :: object(..)
      integer(8), value :: image, form, length
      integer(8), intent(in) :: lower(*)
    end
    pure subroutine coracle_view_class(holder, object, image, lower, form, length)
      type(*), intent(inout), target :: holder
      class(*), intent(in), target :: object(..)
      integer(8), value :: image, form, length
      integer(8), intent(in) :: lower(*)
    end
    pure subroutine coracle_attach(image) bind(c)
      integer(8), value :: image
    end
    pure subroutine coracle_follow(holder, rank, bits, image, is_held) bind(c)
      import
      type(*), intent(inout), target :: holder
      integer(8), value :: rank, bits, image
      logical(c_bool), value :: is_held
    end
    pure subroutine coracle_let_go(holder) bind(c)
      type(*), intent(in) :: holder
    end
    pure subroutine coracle_require_allocated_target(object, image)
      class(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
    pure subroutine coracle_for_passing(holder) bind(c)
      type(*), intent(inout), target :: holder
    end
    pure subroutine coracle_fence() bind(c)
    end
    pure subroutine coracle_missing(image, may_skip) bind(c)
      import
      integer(8), value :: image
      logical(c_bool), value :: may_skip
    end
    pure subroutine coracle_check_range(first, last, stride, lower, upper, image) bind(c)
      integer(8), value :: first, last, stride, lower, upper, image
    end
    pure subroutine coracle_put(to, to_kind, to_where, from, from_kind, from_where)
      type(*), intent(inout), target :: to(..)
      integer(8), value :: to_kind, to_where, from_kind, from_where
      type(*), intent(in), target :: from(..)
    end
    pure subroutine coracle_get(to, to_kind, to_where, from, from_kind, from_where)
      type(*), intent(inout), target :: to(..)
      integer(8), value :: to_kind, to_where, from_kind, from_where
      type(*), intent(in), target :: from(..)
    end
    pure subroutine coracle_remote_copy(to, to_kind, to_where, from, from_kind, from_where)
      type(*), intent(inout), target :: to(..)
      integer(8), value :: to_kind, to_where, from_kind, from_where
      type(*), intent(in), target :: from(..)
    end
    pure subroutine coracle_get_value(bytes, object, image)
      integer(8), intent(inout) :: bytes(*)
      type(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
    pure subroutine coracle_note_copy(object, bytes, defines)
      type(*), intent(in), target :: object(..)
      integer(8), value :: bytes, defines
    end
    pure subroutine coracle_count_put(object, image)
      type(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
    pure subroutine coracle_count_put_class(object, image)
      class(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
    pure subroutine coracle_count_get(object, image)
      type(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
    pure subroutine coracle_count_get_class(object, image)
      class(*), intent(in), target :: object(..)
      integer(8), value :: image
    end
  end interface

  ! Allocation
  interface
    pure integer(8) function coracle_cobound(object, position)
      type(*), intent(in), target :: object(..)
      integer(8), value :: position
    end
    pure integer(8) function coracle_cobound_class(object, position)
      class(*), intent(in), target :: object(..)
      integer(8), value :: position
    end
    subroutine coracle_name_coarray(name, length, lower, rank) bind(c)
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(8), value :: length, rank
      integer(8), intent(in) :: lower(*)
    end
    subroutine coracle_offer(object, cobounds, count)
      type(*), intent(in), target :: object(..)
      integer(8), intent(in) :: cobounds(*)
      integer(8), value :: count
    end
    subroutine coracle_offer_class(object, cobounds, count)
      class(*), intent(in), target :: object(..)
      integer(8), intent(in) :: cobounds(*)
      integer(8), value :: count
    end
    subroutine coracle_allocate(count, own_stat, has_stat) bind(c)
      import
      integer(8), value :: count, own_stat
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_ending(object)
      type(*), intent(in), target :: object(..)
    end
    subroutine coracle_ending_class(object)
      class(*), intent(in), target :: object(..)
    end
    subroutine coracle_ending_within(object)
      class(*), intent(in), target :: object(..)
    end
    logical(c_bool) function coracle_deallocate(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    logical(c_bool) function coracle_move_alloc(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_leave_scope() bind(c)
    end
    logical(c_bool) function coracle_is_over(object)
      import
      type(*), intent(in), target :: object(..)
    end
    logical(c_bool) function coracle_is_over_class(object)
      import
      class(*), intent(in), target :: object(..)
    end
    pure subroutine coracle_before_assignment(object)
      class(*), intent(inout), target :: object(..)
    end
    pure subroutine coracle_after_assignment(object)
      class(*), intent(inout), target :: object(..)
    end
  end interface

  ! Synchronisation
  interface
    subroutine coracle_sync_all(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_sync_all_images(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_sync_images(image_set, has_stat)
      import
      type(*), intent(in), target :: image_set(..)
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_sync_images_scalar(index, has_stat) bind(c)
      import
      integer(4), value :: index
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_sync_memory(has_stat) bind(c)
      import
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_lock(variable, where, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: where
      logical(c_bool), value :: has_stat
    end
    integer(8) function coracle_try_lock(variable, where, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: where
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_unlock(variable, where, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: where
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_critical(variable, has_stat) bind(c)
      import
      type(*), target :: variable
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_end_critical(variable) bind(c)
      type(*), target :: variable
    end
    subroutine coracle_event_post(variable, where, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: where
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_event_wait(variable, until_count, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: until_count
      logical(c_bool), value :: has_stat
    end
    integer(8) function coracle_event_query(variable, has_stat) bind(c)
      import
      type(*), target :: variable
      logical(c_bool), value :: has_stat
    end
    pure subroutine coracle_notify(variable, where) bind(c)
      type(*), intent(inout), target :: variable
      integer(8), value :: where
    end
    subroutine coracle_notify_wait(variable, until_count, has_stat) bind(c)
      import
      type(*), target :: variable
      integer(8), value :: until_count
      logical(c_bool), value :: has_stat
    end
  end interface

  ! Atomic subroutines
  interface
    subroutine coracle_atomic_define(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_ref(atom, where, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_cas(atom, where, compare, new, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: compare, new
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_atomic_add(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_fetch_add(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_atomic_and(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_fetch_and(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_atomic_or(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_fetch_or(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_atomic_xor(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
    integer(4) function coracle_atomic_fetch_xor(atom, where, value, has_stat) bind(c)
      import
      type(*), target :: atom
      integer(8), value :: where
      integer(4), value :: value
      logical(c_bool), value :: has_stat
    end
  end interface

  ! Collective subroutines
  interface
    subroutine coracle_co_sum(a, base, kind, has_receiver, result_image, has_stat)
      import
      type(*), intent(inout), target :: a(..)
      integer(8), value :: base, kind, result_image
      logical(c_bool), value :: has_receiver, has_stat
    end
    subroutine coracle_co_min(a, base, kind, has_receiver, result_image, has_stat)
      import
      type(*), intent(inout), target :: a(..)
      integer(8), value :: base, kind, result_image
      logical(c_bool), value :: has_receiver, has_stat
    end
    subroutine coracle_co_max(a, base, kind, has_receiver, result_image, has_stat)
      import
      type(*), intent(inout), target :: a(..)
      integer(8), value :: base, kind, result_image
      logical(c_bool), value :: has_receiver, has_stat
    end
    subroutine coracle_co_sum_scalar(a, base, kind, bits, has_stat) bind(c)
      import
      type(*), intent(inout), target :: a
      integer(8), value :: base, kind, bits
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_min_scalar(a, base, kind, bits, has_stat) bind(c)
      import
      type(*), intent(inout), target :: a
      integer(8), value :: base, kind, bits
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_max_scalar(a, base, kind, bits, has_stat) bind(c)
      import
      type(*), intent(inout), target :: a
      integer(8), value :: base, kind, bits
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_broadcast(a, source_image, has_stat)
      import
      type(*), intent(inout), target :: a(..)
      integer(8), value :: source_image
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_broadcast_scalar(a, bits, source_image, has_stat) bind(c)
      import
      type(*), intent(inout), target :: a
      integer(8), value :: bits, source_image
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_broadcast_class(a, source_image, has_stat)
      import
      class(*), intent(inout), target :: a(..)
      integer(8), value :: source_image
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_broadcast_deep(a, source_image, has_stat)
      import
      class(*), intent(inout), target :: a(..)
      integer(8), value :: source_image
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_reduce(a, has_receiver, result_image)
      import
      type(*), intent(in), target :: a(..)
      logical(c_bool), value :: has_receiver
      integer(8), value :: result_image
    end
    subroutine coracle_co_reduce_class(a, has_receiver, result_image)
      import
      class(*), intent(in), target :: a(..)
      logical(c_bool), value :: has_receiver
      integer(8), value :: result_image
    end
    logical(c_bool) function coracle_next_operands(left, right, length) bind(c)
      import
      type(*), intent(inout), target :: left, right
      integer(8), value :: length
    end
    subroutine coracle_keep_result(result)
      type(*), intent(in), target :: result(..)
    end
    subroutine coracle_keep_result_class(result)
      class(*), intent(in), target :: result(..)
    end
    subroutine coracle_co_reduce_end(a, has_stat)
      import
      type(*), intent(inout), target :: a(..)
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_co_reduce_end_class(a, has_stat)
      import
      class(*), intent(inout), target :: a(..)
      logical(c_bool), value :: has_stat
    end
    subroutine coracle_point_at_anything(holder, address, type) bind(c)
      import
      type(*), intent(inout), target :: holder
      type(c_ptr), value :: address, type
    end
    subroutine coracle_swap(object, other)
      import
      class(*), intent(inout), target :: object(..)
      type(c_ptr), value :: other
    end
  end interface

  ! Outcomes and endings
  interface
    integer(4) function coracle_stat() bind(c)
    end
    pure integer(4) function coracle_selector_stat(image) bind(c)
      integer(8), value :: image
    end
    subroutine coracle_write_message(text, length) bind(c)
      import
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: length
    end
    pure subroutine coracle_be_quiet() bind(c)
    end
    subroutine coracle_fail_image() bind(c)
    end
    subroutine coracle_seed(words, count, repeatable, image_distinct) bind(c)
      import
      integer(4), intent(out) :: words(*)
      integer(8), value :: count
      logical(c_bool), value :: repeatable, image_distinct
    end
  end interface

contains

  function coracle_message() result(text)
    character(128) :: text
    call coracle_write_message(text, len(text, c_size_t))
  end function

  pure function coracle_value_on(object, image) result(bytes)
    type(*), intent(in), target :: object(..)
    integer(8), intent(in) :: image
    integer(8) :: bytes(4)
    bytes = 0
    call coracle_get_value(bytes, object, image)
  end function

  pure integer(8) function coracle_pick(values, dim)
    integer(8), intent(in) :: values(:), dim
    if (dim < 1 .or. dim > size(values)) error stop 'DIM is not a codimension of the coarray'
    coracle_pick = values(dim)
  end function

  ! The cobounds come in pairs, and the last has no upper one.
  pure integer(8) function coracle_image_index(cobounds, sub, images) result(image)
    integer(8), intent(in) :: cobounds(:), sub(:)
    integer(4), intent(in) :: images
    integer(8) :: step
    integer :: d
    image = 0
    if (any(sub < cobounds(1::2)) .or. any(sub(:size(sub) - 1) > cobounds(2::2))) return
    image = 1
    step = 1
    do d = 1, size(sub)
      image = image + min(sub(d) - cobounds(2*d - 1), int(images, 8))*step
      if (d < size(sub)) step = min(step*min(cobounds(2*d) - cobounds(2*d - 1) + 1, int(images, 8)), int(images, 8))
    end do
    if (image > images) image = 0
  end function

  pure type(coracle_team_type) function coracle_get_team(level) result(team)
    integer(4), intent(in), optional :: level
    team%address = coracle_team_at(level)
  end function

  impure elemental integer(4) function coracle_image_status(index, team)
    integer(8), intent(in) :: index
    type(coracle_team_type), intent(in), optional :: team
    coracle_image_status = coracle_status_of(index, team)
  end function

  elemental integer(4) function coracle_pure_image_status(index, team)
    integer(8), intent(in) :: index
    type(coracle_team_type), intent(in), optional :: team
    coracle_pure_image_status = coracle_pure_status_of(index, team)
  end function

  pure function coracle_images_with(status, team) result(indices)
    integer, intent(in) :: status
    type(coracle_team_type), intent(in), optional :: team
    integer(4), allocatable :: indices(:)
    integer(4) :: count
    allocate (indices(coracle_team_size(team)))
    call coracle_list_images(status, team, indices, count)
    indices = indices(:count)
  end function

  pure integer(4) function size_of_team(team)
    type(coracle_team_type), intent(in) :: team
    size_of_team = coracle_team_size(team)
  end function

  pure integer(4) function size_of_sibling_1(number)
    integer(1), intent(in) :: number
    size_of_sibling_1 = coracle_sibling_size(int(number, 8))
  end function

  pure integer(4) function size_of_sibling_2(number)
    integer(2), intent(in) :: number
    size_of_sibling_2 = coracle_sibling_size(int(number, 8))
  end function

  pure integer(4) function size_of_sibling_4(number)
    integer(4), intent(in) :: number
    size_of_sibling_4 = coracle_sibling_size(int(number, 8))
  end function

  pure integer(4) function size_of_sibling_8(number)
    integer(8), intent(in) :: number
    size_of_sibling_8 = coracle_sibling_size(int(number, 8))
  end function

  subroutine coracle_random_init(repeatable, image_distinct)
    logical(c_bool), intent(in) :: repeatable, image_distinct
    integer(4), allocatable :: words(:)
    integer :: count
    call random_seed(size=count)
    allocate (words(count))
    call coracle_seed(words, int(count, 8), repeatable, image_distinct)
    call random_seed(put=words)
  end subroutine

  ! The runtime calls the rest, for what only the compiler can do.

  ! The old value goes into the copy, and ends with it.
  recursive subroutine coracle_copy_structure(type, to, from) bind(c)
    type(c_ptr), value :: type, to, from
    type(anything) :: source
    class(*), allocatable :: copy
    nullify (source%p)
    call coracle_point_at_anything(source, from, type)
    allocate (copy, source=source%p)
    call coracle_swap(copy, to)
    deallocate (copy)
  end subroutine

  recursive subroutine coracle_destroy(type, address, count, is_array) bind(c)
    type(c_ptr), value :: type, address
    integer(8), value :: count
    logical(c_bool), value :: is_array
    type(anything) :: model
    class(*), allocatable :: one, many(:)
    nullify (model%p)
    call coracle_point_at_anything(model, address, type)
    if (is_array) then
      allocate (many(count), mold=model%p)
      call coracle_swap(many, address)
      deallocate (many)
    else
      allocate (one, mold=model%p)
      call coracle_swap(one, address)
      deallocate (one)
    end if
  end subroutine

  subroutine coracle_flush_output() bind(c)
    use, intrinsic :: iso_fortran_env, only: output_unit
    flush (output_unit)
  end subroutine
end module

! Other names for the intrinsic procedures that lowered statements call, in case the program has hidden them.
module coracle_plain_intrinsics
  intrinsic :: allocated, associated, blt, int, kind, lbound, len, logical, max, merge
  intrinsic :: min, mod, move_alloc, present, storage_size, transfer, trim, ubound
end module

module coracle_intrinsics
  use coracle_plain_intrinsics, only: coracle_intrinsic_allocated => allocated
  use coracle_plain_intrinsics, only: coracle_intrinsic_associated => associated
  use coracle_plain_intrinsics, only: coracle_intrinsic_blt => blt
  use coracle_plain_intrinsics, only: coracle_intrinsic_int => int
  use coracle_plain_intrinsics, only: coracle_intrinsic_kind => kind
  use coracle_plain_intrinsics, only: coracle_intrinsic_lbound => lbound
  use coracle_plain_intrinsics, only: coracle_intrinsic_len => len
  use coracle_plain_intrinsics, only: coracle_intrinsic_logical => logical
  use coracle_plain_intrinsics, only: coracle_intrinsic_max => max
  use coracle_plain_intrinsics, only: coracle_intrinsic_merge => merge
  use coracle_plain_intrinsics, only: coracle_intrinsic_min => min
  use coracle_plain_intrinsics, only: coracle_intrinsic_mod => mod
  use coracle_plain_intrinsics, only: coracle_intrinsic_move_alloc => move_alloc
  use coracle_plain_intrinsics, only: coracle_intrinsic_present => present
  use coracle_plain_intrinsics, only: coracle_intrinsic_storage_size => storage_size
  use coracle_plain_intrinsics, only: coracle_intrinsic_transfer => transfer
  use coracle_plain_intrinsics, only: coracle_intrinsic_trim => trim
  use coracle_plain_intrinsics, only: coracle_intrinsic_ubound => ubound
end module
