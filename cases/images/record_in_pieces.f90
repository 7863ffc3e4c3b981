! The records of one image keep their order, and a record built in pieces stays whole.
! standard: 2008
! requires: images.output
! images: 2
! out: first of 1
! out: second of 1
! out: first of 2
! out: second of 2
program record_in_pieces
  implicit none
  integer :: me
  me = this_image()
  write (*, '(a)', advance='no') 'first'
  write (*, '(a,i0)') ' of ', me
  write (*, '(a,i0)') 'second of ', me
end program
