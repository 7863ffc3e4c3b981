! Both parts of a scalar complex coarray are transferred.
! standard: 2008
! requires: transfer.get transfer.put
! images: 1 2
! out: done
program complex_scalar
  implicit none
  complex :: phase[*], copy
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  phase[right] = cmplx(me, -me)
  sync all
  if (phase /= cmplx(left, -left)) error stop 1
  copy = phase[right]
  if (copy /= cmplx(me, -me)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
