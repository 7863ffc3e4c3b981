! DO CONCURRENT cannot hold an image control statement.
! standard: 2008
! requires: constraints.concurrent
! images: 1
! verdict: rejected
program sync_in_do_concurrent
  implicit none
  integer :: i
  ! A compiler may name the next line instead.
  do concurrent (i=1:2)
    sync all ! <-
  end do
end program
