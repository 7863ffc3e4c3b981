! The coarray component of a saved structure stays allocated between calls.
! standard: 2008
! requires: procedures.saved components.coarray
! images: 1 3
! out: done
program saved_holder_survives_return
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call visit(.true.)
  call visit(.false.)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine visit(first)
    logical, intent(in) :: first
    type(field), save :: heat
    if (allocated(heat%cell) .eqv. first) error stop 1
    if (first) then
      allocate (heat%cell[*])
      heat%cell = me
      sync all
    else
      if (heat%cell[right] /= right) error stop 2
      deallocate (heat%cell)
    end if
  end subroutine
end program
