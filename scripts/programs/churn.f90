! Runs every kind of blocking operation until an image fails. Each image first prints "pid N", and each one that
! outlives the failure, knowing which image it was, prints "survived".
program churn
  use iso_fortran_env
  implicit none
  type(lock_type) :: guard[*]
  integer, allocatable :: scratch(:)[:]
  integer :: stat, total, many(20000), everyone

  everyone = num_images()*(num_images() + 1)/2
  print '(a,i0)', 'pid ', getpid()
  flush (output_unit)
  do
    sync all (stat=stat)
    if (stat /= 0) exit
    lock (guard[1], stat=stat)
    if (stat /= 0) exit
    unlock (guard[1], stat=stat)
    if (stat /= 0) exit
    total = this_image()
    call co_sum(total, stat=stat)
    if (stat /= 0) exit
    if (total /= everyone) error stop 'wrong scalar sum'
    sync images (*, stat=stat)
    if (stat /= 0) exit
    many = this_image()
    call co_sum(many, stat=stat)
    if (stat /= 0) exit
    if (any(many /= everyone)) error stop 'wrong array sum'
    total = this_image()
    call co_broadcast(total, 2, stat=stat)
    if (stat /= 0) exit
    if (total /= 2) error stop 'wrong broadcast'
    allocate (scratch(100)[*], stat=stat)
    if (stat /= 0) exit
    deallocate (scratch, stat=stat)
    if (stat /= 0) exit
  end do
  ! A LOCK that reports a failed holder has still taken the lock.
  unlock (guard[1], stat=stat)
  if (size(failed_images()) /= 1) error stop 'an error condition without one failed image'
  print '(a)', 'survived'
end program
