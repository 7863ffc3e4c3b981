! A logical OR gives a collective form of ANY.
! standard: 2018
! requires: collectives.reduce
! images: 1 2 5
! out: done
program reduce_any
  implicit none
  logical :: found(3)
  integer :: me, n
  me = this_image()
  n = num_images()
  found = [me == n, .false., .true.]
  call co_reduce(found, either)
  if (any(found .neqv. [.true., .false., .true.])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  pure logical function either(a, b)
    logical, intent(in) :: a, b
    either = a .or. b
  end function
end program
