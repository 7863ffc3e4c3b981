! A type that holds a coarray may be extended with another, and be a scalar component.
! standard: 2008
! requires: constraints.extension-coarray constraints.holder-component constraints.holder
! images: 1 2
! out: done
program extension_of_coarray_holder
  implicit none
  type field
    integer, allocatable :: now[:]
  end type
  type, extends(field) :: history
    integer, allocatable :: before[:]
  end type
  type model
    type(history) :: heat
  end type
  type(model) :: world
  allocate (world%heat%now[*], world%heat%before[*])
  world%heat%now = this_image()
  world%heat%before = -this_image()
  sync all
  if (world%heat%now[num_images()] /= num_images()) error stop 1
  if (world%heat%before[num_images()] /= -num_images()) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
