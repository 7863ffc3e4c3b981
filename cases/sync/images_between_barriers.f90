! SYNC ALL does not count as a SYNC IMAGES, nor disturb its counts.
! standard: 2008
! requires: sync.counting sync.all
! images: 3 4
! out: done
program images_between_barriers
  implicit none
  integer :: cell[*]
  integer :: me, i
  me = this_image()
  do i = 1, 5
    if (me == 1) cell[2] = i
    if (me <= 2) sync images (3 - me)
    if (me == 2) then
      if (cell /= i) error stop 1
    end if
    sync all
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
