! Each image adds to a counter under a lock, ten times.
use iso_fortran_env
implicit none
type(lock_type) :: guard[*]
integer :: total[*] = 0, i
do i = 1, 10
  lock (guard[1])
  total[1] = total[1] + 1
  unlock (guard[1])
end do
sync all
if (this_image() == 1) print '(i0)', total
end
