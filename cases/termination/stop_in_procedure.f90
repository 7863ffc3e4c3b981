! A quiet STOP with a text code inside a procedure is normal termination.
! standard: 2018
! requires: termination.stop termination.code
! images: 1 3
! out: leaving
program stop_in_procedure
  implicit none
  call leave()
  error stop 1
contains
  subroutine leave()
    if (this_image() == 1) print '(a)', 'leaving'
    stop 'finished', quiet=.true.
  end subroutine
end program
