! Each element of a remote character section is padded or truncated on its own.
! standard: 2008
! requires: transfer.character transfer.section
! images: 1 2
! out: done
program character_array_get
  implicit none
  character(3) :: words(3)[*]
  character(5) :: roomy(2)
  character(2) :: tight(3)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  words = ['one', 'two', 'six']
  roomy = '#####'
  sync all
  roomy = words(1:3:2)[right]
  tight = words(:)[right]
  if (any(roomy /= ['one', 'six'])) error stop 1
  if (any(tight /= ['on', 'tw', 'si'])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
