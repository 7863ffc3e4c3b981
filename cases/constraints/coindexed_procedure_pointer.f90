! A procedure pointer of another image cannot be called.
! standard: 2008
! requires: constraints.procedure-component
! images: 1
! verdict: rejected
program coindexed_procedure_pointer
  implicit none
  type task
    procedure(), pointer, nopass :: action
  end type
  type(task) :: mine[*]
  call mine[1]%action() ! <-
end program
