! A saved local coarray stays allocated between calls.
! standard: 2008
! requires: allocation.automatic procedures.saved
! images: 1 2
! out: done
program saved_survives_return
  implicit none
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call visit(1)
  call visit(2)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine visit(round)
    integer, intent(in) :: round
    integer, allocatable, save :: kept[:]
    if (allocated(kept) .neqv. round == 2) error stop 1
    if (round == 1) then
      allocate (kept[*])
      kept = me
      sync all
    end if
    if (kept[right] /= right) error stop 2
  end subroutine
end program
