! A record whose deferred-length text is set on one image only is broadcast, which allocates the text on the others.
! images: 3
! out: 1 9 north sea
! out: 2 9 north sea
! out: 3 9 north sea
program spread_title
  implicit none
  type :: caption
    character(:), allocatable :: words
  end type
  type(caption) :: title
  if (this_image() == 2) title%words = 'north sea'
  if (this_image() == 3) title%words = 'ab'
  call co_broadcast(title, 2)
  print '(i0,1x,i0,1x,a)', this_image(), len(title%words), title%words
end program
