! Contiguous puts and gets between pairs of images, over message sizes.
program bandwidth
  use iso_fortran_env, only: int64
  use timing
  implicit none
  integer, parameter :: bytes(*) = [8, 512, 4096, 32768, 262144, 4194304]
  character(*), parameter :: labels(*) = [character(6) :: '8B', '512B', '4KiB', '32KiB', '256KiB', '4MiB']
  integer(int64), allocatable :: remote(:)[:], local(:)
  integer :: me, partner, step, n, i, repeats, burst

  if (mod(num_images(), 2) /= 0) error stop 'needs an even number of images'
  me = this_image()
  partner = merge(me + 1, me - 1, mod(me, 2) == 1)
  allocate (remote(maxval(bytes)/8)[*], local(maxval(bytes)/8))
  local = 0
  ! The first touch of a page costs more than copying it.
  remote(:)[partner] = local(:)

  do step = 1, size(bytes)
    n = bytes(step)/8
    repeats = shortened(min(50000, 2**27/bytes(step)))
    local(:n) = pattern(me)

    do burst = 1, bursts()
      sync all
      call start_clock()
      do i = 1, repeats
        remote(:n)[partner] = local(:n)
      end do
      sync all
      if (me == 1) call report('put_'//trim(labels(step)), repeats)
    end do
    if (any(remote(:n) /= pattern(partner))) error stop 'put'

    local(:n) = 0
    do burst = 1, bursts()
      sync all
      call start_clock()
      do i = 1, repeats
        local(:n) = remote(:n)[partner]
      end do
      sync all
      if (me == 1) call report('get_'//trim(labels(step)), repeats)
    end do
    if (any(local(:n) /= pattern(me))) error stop 'get'
  end do

contains

  function pattern(image)
    integer, intent(in) :: image
    integer(int64) :: pattern(n)
    integer :: k
    do k = 1, n
      pattern(k) = (int(k, int64)*size(bytes) + step)*num_images() + image
    end do
  end function
end program
