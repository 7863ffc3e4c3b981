! An associate name for a coarray can be coindexed.
! standard: 2008
! requires: procedures.associate
! images: 1 3
! out: done
program associate_name
  implicit none
  integer :: row(2)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me
  sync all
  associate (alias => row)
    if (alias(2)[right] /= right) error stop 1
  end associate
  if (this_image() == 1) print '(a)', 'done'
end program
