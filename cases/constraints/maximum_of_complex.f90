! CO_MAX does not take a complex argument.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program maximum_of_complex
  implicit none
  complex :: wave = (1.0, 0.0)
  call co_max(wave) ! <-
end program
