! A routine sends trimmed text to an assumed-length character coarray on the other image.
! images: 2
! out: 1 [two   ]
! out: 2 [one   ]
module couriers
  implicit none
contains
  subroutine deliver(slot, text, to)
    character(*), intent(inout) :: slot[*]
    character(*), intent(in) :: text
    integer, intent(in) :: to
    slot[to] = trim(text)
  end subroutine
end module
program send_name
  use couriers
  implicit none
  character(6) :: inbox[*] = '------'
  character(8), parameter :: names(2) = ['one     ', 'two     ']
  call deliver(inbox, names(this_image()), 3 - this_image())
  sync all
  print '(i0,3a)', this_image(), ' [', inbox, ']'
end program
