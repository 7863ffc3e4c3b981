! Brackets after a name override the CODIMENSION attribute of its declaration.
! standard: 2008
! requires: images.declaration
! images: 1 3
! out: done
program codimension_attribute
  implicit none
  integer, dimension(2), codimension[0:*] :: plain, special(3)[2, *]
  integer :: me, n
  me = this_image()
  n = num_images()
  plain = me
  special = -me
  sync all
  if (size(lcobound(special)) /= 2) error stop 1
  if (any(plain(:)[n - 1] /= n)) error stop 2
  if (special(3)[1, 1] /= -1) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
