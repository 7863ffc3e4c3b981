! A component of a coindexed section is read at its own offset.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program component_of_one_structure
  implicit none
  type :: pair
    integer :: first, second
  end type
  type(pair) :: row(2)[*]
  integer :: got(2)
  row = [pair(1, 2), pair(3, 4)]
  sync all
  got = row(:)[3 - this_image()]%second
  if (any(got /= [2, 4])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
