! Only one image assigns one structure coarray to another, which reallocates a component and must not wait for anybody.
! images: 3
! out: 1 4 26
! out: 3 4 26
program lone_copy
  implicit none
  type :: bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: fresh[*], kept[*]
  if (this_image() == 2) then
    fresh%items = [5, 6, 7, 8]
    kept = fresh
    fresh%items = 0
  end if
  sync all
  if (this_image() /= 2) print '(i0,1x,i0,1x,i0)', this_image(), size(kept[2]%items), sum(kept[2]%items)
  sync all
end program
