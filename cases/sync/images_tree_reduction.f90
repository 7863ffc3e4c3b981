! A binary tree of pairwise synchronisations sums onto image 1.
! standard: 2008
! requires: sync.transitive
! images: 1 5 8
! out: done
program images_tree_reduction
  implicit none
  integer :: total[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  total = me
  do i = 2*me, min(2*me + 1, n)
    sync images (i)
    total = total + total[i]
  end do
  if (me > 1) sync images (me/2)
  if (me == 1 .and. total /= n*(n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
