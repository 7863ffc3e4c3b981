! A named construct in a procedure excludes across repeated calls.
! standard: 2008
! requires: critical.exclusion
! images: 1 2
! out: done
program named_in_procedure
  implicit none
  integer :: total[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  call deposit(me)
  call deposit(10)
  sync all
  if (total[1] /= n*(n + 1)/2 + 10*n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine deposit(amount)
    integer, intent(in) :: amount
    update: critical
      total[1] = total[1] + amount
    end critical update
  end subroutine
end program
