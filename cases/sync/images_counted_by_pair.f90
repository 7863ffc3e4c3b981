! Image 1 synchronises a different number of times with each other image.
! standard: 2008
! requires: sync.counting
! images: 3 4
! out: done
program images_counted_by_pair
  implicit none
  integer :: slots(8)[*]
  integer :: me, n, i, j
  me = this_image()
  n = num_images()
  if (me == 1) then
    do i = 2, n
      do j = 1, i
        slots(j)[i] = i*j
        sync images (i)
      end do
    end do
  else
    do j = 1, me
      sync images (1)
      if (slots(j) /= me*j) error stop 1
    end do
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
