! A module variable that is not a coarray has a separate value on each image.
! standard: 2008
! requires: images.private
! images: 1 3
! out: done
module state
  implicit none
  integer :: tally = 10
end module

program variables_are_private
  use state
  implicit none
  integer :: me
  me = this_image()
  tally = tally + me
  sync all
  if (tally /= 10 + me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
