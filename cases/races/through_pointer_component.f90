! An ordinary variable races once a pointer component exposes it.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program through_pointer_component
  implicit none
  type window
    integer, pointer :: view => null()
  end type
  type(window) :: pane[*]
  integer, target :: store
  integer :: copy
  integer :: me
  me = this_image()
  store = 0
  pane%view => store
  sync all
  if (me == 1) store = 1 ! <-
  if (me == 2) copy = pane[1]%view ! <-
  sync all
end program
