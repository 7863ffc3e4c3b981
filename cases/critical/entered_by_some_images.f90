! Images that skip the construct do not hold up those that enter.
! standard: 2008
! requires: critical.exclusion
! images: 1 3
! out: done
program entered_by_some_images
  implicit none
  integer :: total[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  if (mod(me, 2) == 1) then
    critical
      total[1] = total[1] + 1
    end critical
  end if
  sync all
  if (total[1] /= (n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
