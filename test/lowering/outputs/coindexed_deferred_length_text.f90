! Image 1 reads each image's message, a deferred-length component of a coarray.
! images: 2
! out: 2 ab
! out: 4 abab
module notes
  implicit none
  type :: note
    character(:), allocatable :: text
  end type
end module
program collect_messages
  use notes
  implicit none
  type(note) :: mine[*]
  character(:), allocatable :: copy
  integer :: p
  mine%text = repeat('ab', this_image())
  sync all
  if (this_image() == 1) then
    do p = 1, num_images()
      copy = mine[p]%text
      print '(i0,1x,a)', len(copy), copy
    end do
  end if
  sync all
end program
