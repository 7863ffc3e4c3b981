! What bridged source calls. The C side is declared in runtime/bridge.h.
module coracle_bridge
  use, intrinsic :: iso_c_binding, only: c_char, c_int, c_ptr, c_ptrdiff_t, c_size_t
  use, intrinsic :: iso_fortran_env, only: team_type, coracle_notify_type => event_type
  use coracle_loads
  implicit none
  private :: c_char, c_int, c_ptr, c_ptrdiff_t, c_size_t, team_type, substring, substring_wide, substrings
  private :: substrings_wide, define_substring, define_substring_wide, end_catch, caught_message, form_team, change_team, team_at
  private :: numbered_team, team_size, team_index, team_offset, team_image_status, last_bounds, handle

  integer, parameter :: coracle_initial_team = 0, coracle_parent_team = 1, coracle_current_team = 2
  integer, parameter :: coracle_stat_unlocked_failed_image = 6002, coracle_stat_unlocked = 3

  ! Added to a first cosubscript; see runtime/gfortran/notes.h. Constants would draw a warning about the cobounds.
  integer, protected :: coracle_unknown = -2**30, coracle_direct = -2**30 + 2**13, coracle_address = -2**30 + 2*2**13, &
    coracle_probe = -2**30 + 3*2**13, coracle_bounds = -2**30 + 4*2**13, coracle_in_array = 2**22

  ! The error condition that the last catch recorded.
  integer :: coracle_stat
  ! Holds the value of a team expression where gfortran takes only a variable.
  type(team_type) :: coracle_chosen_team
  ! How a component is allocated here, and on the source of a broadcast. They cannot be local to a BLOCK: gfortran
  ! crashes on one that follows the broadcast of an allocatable scalar component.
  integer(8) :: coracle_own(32), coracle_wanted(32)
  ! These only give a type to the indices of implied DO loops.
  integer(8) :: coracle_i1, coracle_i2, coracle_i3, coracle_i4, coracle_i5, coracle_i6, coracle_i7

  interface coracle_substring
    module procedure substring, substring_wide, substrings, substrings_wide
  end interface

  interface coracle_define
    module procedure define_substring, define_substring_wide
  end interface

  interface
    subroutine coracle_begin_catch() bind(c)
    end subroutine
    integer(c_int) function end_catch() bind(c, name='coracle_end_catch')
      import
    end function
    subroutine caught_message(text, length) bind(c, name='coracle_caught_message')
      import
      character(kind=c_char) :: text(*)
      integer(c_size_t), value :: length
    end subroutine
    subroutine form_team(number, team, new_index) bind(c, name='coracle_form_team')
      import
      integer(c_int), value :: number
      type(c_ptr) :: team
      integer(c_int), optional :: new_index
    end subroutine
    pure type(c_ptr) function team_at(level) bind(c, name='coracle_get_team')
      import
      integer(c_int), value :: level
    end function
    pure type(c_ptr) function numbered_team(number) bind(c, name='coracle_numbered_team')
      import
      integer(c_int), value :: number
    end function
    pure integer(c_int) function team_size(team) bind(c, name='coracle_team_size')
      import
      type(c_ptr), value :: team
    end function
    pure integer(c_int) function team_index(team) bind(c, name='coracle_team_index')
      import
      type(c_ptr), value :: team
    end function
    pure integer(c_int) function team_offset(team) bind(c, name='coracle_team_offset')
      import
      type(c_ptr), value :: team
    end function
    pure integer(c_int) function team_image_status(team, image) bind(c, name='coracle_team_image_status')
      import
      type(c_ptr), value :: team
      integer(c_int), value :: image
    end function
    pure subroutine coracle_next_substring(first, last) bind(c)
      import
      integer(c_ptrdiff_t), value :: first, last
    end subroutine
    pure subroutine coracle_put_nothing(image) bind(c)
      import
      integer(c_int), value :: image
    end subroutine
    integer(c_int) function coracle_put_status() bind(c)
      import
    end function
    pure subroutine last_bounds(dimension, lower, upper) bind(c, name='coracle_last_bounds')
      import
      integer(c_int), value :: dimension
      integer(c_ptrdiff_t), intent(out) :: lower, upper
    end subroutine
    subroutine coracle_broadcast_components(active) bind(c)
      import
      integer(c_int), value :: active
    end subroutine
    subroutine coracle_next_notify() bind(c)
    end subroutine
    subroutine coracle_next_extended() bind(c)
    end subroutine
    subroutine change_team(team) bind(c, name='coracle_change_team')
      import
      type(c_ptr), value :: team
    end subroutine
    subroutine coracle_end_team() bind(c)
    end subroutine
    pure subroutine coracle_store(image, local, local_kind, local_length, value, value_kind, value_length)
      import
      type(*), intent(inout) :: local(..)
      type(*), intent(in) :: value(..)
      integer(c_int), value :: local_kind, image, value_kind
      integer(c_ptrdiff_t), value :: local_length, value_length
    end subroutine
    pure subroutine coracle_store_scalar(image, type_code, local, local_kind, value, value_kind) bind(c)
      import
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: local, value
      integer(c_int), value :: image, type_code, local_kind, value_kind
      integer(c_int), intent(inout) :: local(*)
      integer(c_int), intent(in) :: value(*)
    end subroutine
    integer(c_int) function coracle_reporting(image, stat, stat_kind) bind(c)
      import
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: stat
      integer(c_int), value :: image, stat_kind
      integer(c_int) :: stat(*)
    end function
    integer(c_int) function coracle_ends_with_team(coarray) bind(c)
      import
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: coarray
      integer(c_int), intent(in) :: coarray(*)
    end function
    integer(c_int) function coracle_ends_with_team_class(coarray)
      import
      class(*), intent(in) :: coarray(..)
    end function

    pure integer(c_int) function coracle_note_team(team_offset) bind(c)
      import
      integer(c_int), value :: team_offset
    end function
    pure integer(c_int) function coracle_probed_route(probed) bind(c)
      import
      integer(c_int), value :: probed
    end function
    pure integer(c_int) function coracle_note_dummy(team_offset, dummy, lower)
      import
      integer(c_int), value :: team_offset
      type(*), intent(in) :: dummy(..)
      integer(c_ptrdiff_t), intent(in), optional :: lower(*)
    end function
    pure integer(c_int) function coracle_note_dummy_class(team_offset, dummy, lower)
      import
      integer(c_int), value :: team_offset
      class(*), intent(in) :: dummy(..)
      integer(c_ptrdiff_t), intent(in), optional :: lower(*)
    end function
  end interface

contains

  ! After a call, the optimiser must assume that any later call reads or writes the variable.
  pure subroutine coracle_expose(variable)
    type(*), intent(in), optional, target :: variable
    if (present(variable)) continue
  end subroutine

  pure subroutine coracle_expose_class(variable)
    class(*), intent(in), optional, target :: variable
    if (present(variable)) continue
  end subroutine

  subroutine coracle_end_catch()
    coracle_stat = end_catch()
  end subroutine

  subroutine coracle_message(errmsg)
    character(*), intent(inout) :: errmsg
    call caught_message(errmsg, len(errmsg, c_size_t))
  end subroutine

  ! For intrinsic subroutines, whose STAT and ERRMSG may be absent optional dummy arguments.
  subroutine coracle_deliver(stat, errmsg)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(80) :: message
    if (present(errmsg)) call coracle_message(errmsg)
    if (present(stat)) then
      stat = coracle_stat
    else if (coracle_stat /= 0) then
      call coracle_message(message)
      error stop trim(message)
    end if
  end subroutine

  pure type(c_ptr) function handle(team)
    type(team_type), intent(in) :: team
    handle = transfer(team, handle)
  end function

  subroutine coracle_form(number, team, new_index)
    integer, intent(in) :: number
    type(team_type) :: team
    integer, intent(in), optional :: new_index
    type(c_ptr) :: formed
    call form_team(number, formed, new_index)
    team = transfer(formed, team)
  end subroutine

  subroutine coracle_change(team)
    type(team_type), intent(in) :: team
    call change_team(handle(team))
  end subroutine

  pure function coracle_team(level) result(team)
    integer, intent(in), optional :: level
    type(team_type) :: team
    if (present(level)) then
      team = transfer(team_at(level), team)
    else
      team = transfer(team_at(coracle_current_team), team)
    end if
  end function

  pure function coracle_sibling(number) result(team)
    integer, intent(in) :: number
    type(team_type) :: team
    team = transfer(numbered_team(number), team)
  end function

  pure integer function coracle_num_images(team)
    type(team_type), intent(in) :: team
    coracle_num_images = team_size(handle(team))
  end function

  pure integer function coracle_this_image(team)
    type(team_type), intent(in) :: team
    coracle_this_image = team_index(handle(team))
  end function

  pure integer function coracle_offset(team)
    type(team_type), intent(in) :: team
    coracle_offset = team_offset(handle(team))
  end function

  ! Impure, or the compiler would merge the calls of a loop that waits for an image to end.
  impure elemental integer function coracle_image_status(image, team) result(status)
    integer, intent(in) :: image
    type(team_type), intent(in) :: team
    status = team_image_status(handle(team), image)
  end function

  pure function coracle_images_with(wanted, team) result(images)
    integer, intent(in) :: wanted
    type(team_type), intent(in) :: team
    integer, allocatable :: images(:)
    integer :: image
    allocate (images(0))
    do image = 1, coracle_num_images(team)
      if (team_image_status(handle(team), image) == wanted) images = [images, image]
    end do
  end function

  ! In these two, the last upper cobound is not used: it depends on the team.
  pure function coracle_cosubscripts(lower, upper, team) result(cosubscripts)
    integer(4), intent(in) :: lower(:), upper(:)
    type(team_type), intent(in) :: team
    integer :: cosubscripts(size(lower)), rest, d
    rest = coracle_this_image(team) - 1
    do d = 1, size(lower) - 1
      cosubscripts(d) = lower(d) + mod(rest, upper(d) - lower(d) + 1)
      rest = rest/(upper(d) - lower(d) + 1)
    end do
    cosubscripts(size(lower)) = lower(size(lower)) + rest
  end function

  pure integer function coracle_image_index(lower, upper, cosubscripts, team) result(image)
    integer(4), intent(in) :: lower(:), upper(:)
    integer(8), intent(in) :: cosubscripts(:)
    type(team_type), intent(in) :: team
    integer(8) :: before
    integer :: d, last
    last = size(lower)
    image = 0
    if (any(cosubscripts < lower) .or. any(cosubscripts(:last - 1) > upper(:last - 1))) return
    before = cosubscripts(last) - lower(last)
    do d = last - 1, 1, -1
      before = before*(upper(d) - lower(d) + 1) + cosubscripts(d) - lower(d)
    end do
    if (before < coracle_num_images(team)) image = int(before) + 1
  end function

  ! The extents (0), lower (1) or upper bounds (2) of the array that the runtime reached in evaluating `found`.
  pure function coracle_remote_bounds(found, which, rank) result(bounds)
    logical, intent(in) :: found
    integer, intent(in) :: which, rank
    integer(8) :: bounds(rank), choices(0:2)
    integer :: d
    if (.not. found) error stop 'an inquiry about a component that is not allocated on its image'
    do d = 1, rank
      call last_bounds(d, choices(1), choices(2))
      if (choices(2) < choices(1)) choices(1:2) = [1, 0]
      choices(0) = choices(2) - choices(1) + 1
      bounds(d) = choices(which)
    end do
  end function

  ! An argument that is not allocated is absent.
  pure logical function coracle_has_data(coarray)
    type(*), intent(in), optional :: coarray(..)
    coracle_has_data = present(coarray)
  end function

  pure logical function coracle_has_data_class(coarray)
    class(*), intent(in), optional :: coarray(..)
    coracle_has_data_class = present(coarray)
  end function

  pure integer(8) function coracle_element(vector, i)
    integer(8), intent(in) :: vector(:), i
    coracle_element = vector(i)
  end function

  pure integer(8) function coracle_length(first, last)
    integer(8), intent(in) :: first, last
    coracle_length = max(last - first + 1, 0_8)
  end function

  pure function substring(text, first, last)
    character(*), intent(in) :: text
    integer(8), intent(in) :: first, last
    character(max(last - first + 1, 0_8)) :: substring
    substring = text(first:last)
  end function

  pure function substring_wide(text, first, last)
    character(*, 4), intent(in) :: text
    integer(8), intent(in) :: first, last
    character(max(last - first + 1, 0_8), 4) :: substring_wide
    substring_wide = text(first:last)
  end function

  pure subroutine define_substring(text, first, last, value)
    character(*), intent(inout) :: text
    integer(8), intent(in) :: first, last
    character(*), intent(in) :: value
    text(first:last) = value
  end subroutine

  pure subroutine define_substring_wide(text, first, last, value)
    character(*, 4), intent(inout) :: text
    integer(8), intent(in) :: first, last
    character(*, 4), intent(in) :: value
    text(first:last) = value
  end subroutine

  pure function substrings(texts, first, last)
    character(*), intent(in) :: texts(:)
    integer(8), intent(in) :: first, last
    character(max(last - first + 1, 0_8)) :: substrings(size(texts))
    substrings = texts(:)(first:last)
  end function

  pure function substrings_wide(texts, first, last)
    character(*, 4), intent(in) :: texts(:)
    integer(8), intent(in) :: first, last
    character(max(last - first + 1, 0_8), 4) :: substrings_wide(size(texts))
    substrings_wide = texts(:)(first:last)
  end function
end module
