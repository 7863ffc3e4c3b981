! CO_MIN takes one element of a character array.
! standard: 2018
! requires: found.collective
! images: 2
! out: done
program least_string_element
  implicit none
  character(4) :: words(2)
  words = ['none', merge('pear', 'lime', this_image() == 1)]
  call co_min(words(2))
  if (any(words /= ['none', 'lime'])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
