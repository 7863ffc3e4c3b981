! CO_REDUCE takes an operation whose string arguments have the VALUE attribute.
! standard: 2018
! requires: found.collective
! images: 2
! out: done
program reduce_strings_by_value
  implicit none
  character(5) :: word
  word = merge('apple', 'lemon', this_image() == 1)
  call co_reduce(word, later)
  if (word /= 'lemon') error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
contains
  pure character(5) function later(x, y)
    character(5), value :: x, y
    later = max(x, y)
  end function
end program
