! 64-bit integers: two random generators that fill a hash table, and Collatz chains.
! The first argument, if any, is the number of rounds.
program hashing
  use iso_fortran_env, only: int64
  implicit none
  integer(int64), parameter :: slots = 8191, modulus = 2147483647_int64
  integer(int64) :: table(0:slots - 1), bits, seed, slot, x, chains, i, check
  integer :: round, rounds
  character(16) :: argument
  rounds = 2
  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) rounds
  table = 0
  bits = 88172645463325252_int64
  seed = 1
  chains = 0
  do round = 1, rounds
    do i = 1, 20000
      bits = ieor(bits, ishft(bits, 13))
      bits = ieor(bits, ishft(bits, -7))
      bits = ieor(bits, ishft(bits, 17))
      seed = mod(seed*48271_int64, modulus)
      slot = modulo(bits, slots)
      table(slot) = iand(table(slot) + seed, 2_int64**48 - 1)
    end do
    do i = 1, 200
      x = i + 200*round
      do while (x /= 1)
        if (mod(x, 2_int64) == 0) then
          x = x/2
        else
          x = 3*x + 1
        end if
        chains = chains + 1
      end do
    end do
  end do
  check = sum(table/slots)
  call co_max(check)
  if (this_image() == 1) print '(i0,1x,i0)', check, chains
end program
