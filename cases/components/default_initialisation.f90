! Saved and allocated coarrays start with their type's default values.
! standard: 2008
! requires: components.default
! images: 1 3
! out: done
program default_initialisation
  implicit none
  type gauge
    integer :: level = 17
  end type
  type(gauge) :: fixed[*]
  type(gauge), allocatable :: grown(:)[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (grown(2)[*])
  sync all
  if (fixed[right]%level /= 17) error stop 1
  if (grown(2)[right]%level /= 17) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
