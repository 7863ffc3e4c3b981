! Two partitions of the images are entered in turn, repeatedly.
! standard: 2018
! requires: teams.change
! images: 4 6
! out: done
program rows_then_columns
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: row, column
  integer :: total
  integer :: me, n, i
  me = this_image()
  n = num_images()
  form team ((me + 1)/2, row)
  form team (2 - mod(me, 2), column)
  do i = 1, 3
    total = i*me
    change team (row)
      call co_sum(total)
    end team
    change team (column)
      call co_sum(total)
    end team
    if (total /= i*n*(n + 1)/2) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
