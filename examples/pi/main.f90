! Each image sums a part of the Leibniz series, and CO_SUM adds the parts.
! Usage: pi [TERMS]
program pi
  use iso_fortran_env, only: int64, real64
  use leibniz
  implicit none
  integer(int64) :: terms
  real(real64) :: total
  character(32) :: text
  integer :: status

  terms = 1000000
  if (command_argument_count() > 0) then
    call get_command_argument(1, text)
    read (text, *, iostat=status) terms
    if (status /= 0 .or. terms < 1) error stop 'TERMS must be a positive integer'
  end if

  total = share_of_sum(terms, this_image(), num_images())
  call co_sum(total)
  call check_sum(total, terms)
  if (this_image() == 1) print '(a,f12.10,a,i0,a,i0,a)', 'pi is about ', total, ' (', terms, ' terms, ', num_images(), ' images)'
end program
