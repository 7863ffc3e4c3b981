! Initial values can be read from any image without synchronisation.
! standard: 2008
! requires: transfer.initial
! images: 1 3
! out: done
program initial_value
  implicit none
  integer :: primes(3)[*] = [2, 3, 5]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  if (any(primes(:)[right] /= [2, 3, 5])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
