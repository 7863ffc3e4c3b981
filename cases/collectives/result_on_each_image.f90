! RESULT_IMAGE may name any image.
! standard: 2018
! requires: collectives.result-image
! images: 1 2 5
! out: done
program result_on_each_image
  implicit none
  integer :: total, highest
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, n
    total = me*i
    highest = me - i
    call co_sum(total, result_image=i)
    call co_max(highest, result_image=i)
    if (me == i) then
      if (total /= i*n*(n + 1)/2 .or. highest /= n - i) error stop 1
    end if
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
