! Image 1 synchronises with all images, and each of them with image 1 only.
! standard: 2008
! requires: sync.star
! images: 1 2 5
! out: done
program images_star
  implicit none
  integer :: cell[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  if (me == 1) then
    do i = 1, n
      cell[i] = 7*i
    end do
    sync images (*)
  else
    sync images (1)
  end if
  if (cell /= 7*me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
