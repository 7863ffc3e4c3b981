! Images draw job numbers from an atomic counter, and put each result in its own place.
use iso_fortran_env
implicit none
integer, parameter :: jobs = 10
integer(atomic_int_kind) :: next[*] = 1, job
integer :: results(jobs)[*]
do
  call atomic_fetch_add(next[1], 1, job)
  if (job > jobs) exit
  results(job)[1] = job**2
end do
sync all
if (this_image() == 1) print '(i0)', sum(results)
end
