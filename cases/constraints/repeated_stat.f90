! A specifier appears at most once in an image control statement.
! standard: 2008
! requires: constraints.sync-stat-repeat
! images: 1
! verdict: rejected
program repeated_stat
  implicit none
  integer :: stat
  sync all (stat=stat, stat=stat) ! <-
end program
