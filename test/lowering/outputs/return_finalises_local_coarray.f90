! A return frees a local coarray, which runs its finaliser once and synchronises the images; a saved one stays.
! images: 2
! out: 1 7 20
! out: 2 14 10
module leases
  implicit none
  integer :: ended = 0, note[*] = 0
  type :: lease
    integer :: id = 0
  contains
    final :: give_back
  end type
  type :: tenant
    type(lease), allocatable :: held[:]
  end type
contains
  subroutine give_back(l)
    type(lease), intent(inout) :: l
    ended = ended + l%id
  end subroutine
  subroutine stay()
    type(tenant), save :: lasting
    type(lease), allocatable :: brief[:]
    allocate (brief[*], lasting%held[*])
    brief%id = 7 * this_image()
    lasting%held%id = 1000
    note[3 - this_image()] = 10 * this_image()
  end subroutine
end module
program move_out
  use leases
  implicit none
  call stay()
  print '(i0,2(1x,i0))', this_image(), ended, note
end program
