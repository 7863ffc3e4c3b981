! An absent optional dummy passed as RESULT_IMAGE sends the result to every image.
! standard: 2018
! requires: collectives.result-image
! images: 1 3
! out: done
program absent_result_image
  implicit none
  integer :: total
  integer :: me, n
  me = this_image()
  n = num_images()
  total = me
  call add_up(total)
  if (total /= n*(n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine add_up(value, receiver)
    integer, intent(inout) :: value
    integer, intent(in), optional :: receiver
    call co_sum(value, result_image=receiver)
  end subroutine
end program
