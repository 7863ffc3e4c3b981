! A structure coarray is allocated with SOURCE= from a structure that has an allocatable component.
! images: 2
! out: 1 6
! out: 2 3
module parcels
  implicit none
  type :: parcel
    integer, allocatable :: w(:)
  end type
end module
program publish
  use parcels
  implicit none
  type(parcel) :: draft
  type(parcel), allocatable :: shown[:]
  allocate (draft%w(3), source=this_image())
  allocate (shown[*], source=draft)
  draft%w = 0
  sync all
  print '(i0,1x,i0)', this_image(), sum(shown[3 - this_image()]%w)
  sync all
end program
