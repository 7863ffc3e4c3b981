! Each image puts a value on image 1, and posts to one event there.
use iso_fortran_env
implicit none
type(event_type) :: arrived[*]
integer, allocatable :: parts(:)[:]
allocate (parts(num_images())[*])
parts(this_image())[1] = this_image()
event post (arrived[1])
if (this_image() == 1) then
  event wait (arrived, until_count=num_images())
  print '(i0)', sum(parts)
end if
end
