! A VOLATILE coarray has VOLATILE pointers and dummies on its own image.
! standard: 2018
! requires: constraints.volatile-outer constraints.pointer-volatile constraints.volatile-dummy constraints.asynchronous-dummy
! images: 1 2
! out: done
program volatile_coarray_seen_locally
  implicit none
  integer, target :: cell[*]
  integer, pointer, volatile :: view
  volatile :: cell
  view => cell
  view = this_image()
  call double(cell)
  sync all
  if (copy_of(cell[num_images()]) /= 2*num_images()) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine double(item)
    integer, volatile :: item
    item = 2*item
  end subroutine
  integer function copy_of(item)
    integer, value, asynchronous :: item
    copy_of = item
  end function
end program
