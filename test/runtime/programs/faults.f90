! Goes wrong, or works the runtime hard, in the way that its argument names.
program faults
  use iso_fortran_env
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(event_type) :: never[*]
  type(lock_type) :: guard[*]
  type(bag) :: box[*]
  integer(int8), allocatable :: bytes(:)[:]
  integer(atomic_int_kind) :: flag[*] = 0
  integer :: cell[*], row(4)[*], me, n, stat, i, value
  character(40) :: scenario, message

  call get_command_argument(1, scenario)
  me = this_image()
  n = num_images()
  cell = me
  sync all
  select case (scenario)
  case ('error-stop')
    if (me == 2) error stop 7
    call block_or_spin()
  case ('run-time-error')
    if (me == 2) read (scenario, *) value
    call block_or_spin()
  case ('crash')
    if (me == 2) call kill(getpid(), 11)
    sync all
    print '(a)', 'not reached'
  case ('forever')
    do i = 1, n
      if (i == me) print '(a,i0)', 'pid ', getpid()
      sync all
    end do
    call block_or_spin()
  case ('killed-before-barrier')
    if (me == 2) call kill(getpid(), 9)
    sync all (stat=stat)
    print '(l1,1x,i0)', stat == stat_failed_image, failed_images()
    sync all (stat=stat)
  case ('killed-before-collective')
    if (me == 2) call kill(getpid(), 9)
    call co_sum(cell, stat=stat)
    print '(l1,1x,i0)', stat == stat_failed_image, failed_images()
    sync all (stat=stat)
  case ('killed-with-lock')
    if (me == 2) lock (guard[1])
    sync all (stat=stat)
    if (me == 2) call kill(getpid(), 9)
    lock (guard[1], stat=stat)
    print '(l1,1x,i0)', stat > 0, failed_images()
  case ('deadlock')
    if (me == 1) lock (guard)
    sync all
    if (me == 1) event wait (never)
    if (me == 2) lock (guard[1])
    if (me == 3) sync images (1)
    if (me == 4) sync all
  case ('slow')
    if (me == 1) call sleep(1)
    sync all
  case ('bad-put')
    cell[n + 1] = 0
  case ('bad-get')
    print *, cell[n - n]
  case ('bad-sync')
    sync images (n + 1)
  case ('bad-subscript')
    row(n*100000)[1] = 0
  case ('unallocated-component')
    print *, box[1]%items(1)
  case ('exhaust-with-stat')
    message = ''
    allocate (bytes(2_int64**60)[*], stat=stat, errmsg=message)
    print '(3l1)', stat > 0, message /= '', allocated(bytes)
  case ('exhaust')
    allocate (bytes(2_int64**60)[*])
  case ('reuse')
    call reuse_memory()
  case ('ring')
    value = cell[mod(me, n) + 1]
    call co_sum(value)
    critical
      flag[1] = flag[1] + 1
    end critical
    sync all
    if (me == 1) print '(i0,1x,i0)', value, flag
  case ('lines')
    do i = 1, 200
      print '(*(i0))', spread(me, 1, 300)
    end do
  case ('long-lines')
    do i = 1, 4
      print '(a)', repeat(achar(48 + me), 70000)
    end do
  case ('pieces')
    write (*, '(i0)', advance='no') me
    sync all
    write (*, '(i0)') me
    write (*, '(i0)', advance='no') -me
  case ('input')
    value = 0
    if (me == 1) sync all
    read (*, *, iostat=stat) value
    if (me /= 1) sync all
    print '(i0,1x,i0)', me, value
  case ('broadcasts')
    do i = 1, 5000
      value = merge(i, 0, me == 1 + mod(i/700, n))
      call co_broadcast(value, 1 + mod(i/700, n))
      if (value /= i) error stop 'wrong broadcast'
      if (mod(i, 1111) == 0) sync all
    end do
  case ('stop-in-broadcasts')
    do i = 1, 5
      if (me == 2 .and. i == 4) call execute_command_line('sleep 0.1')
      if (me == 2 .and. i == 4) stop
      call co_broadcast(cell, 1)
    end do
  case ('deallocate-after-failure')
    allocate (bytes(8)[*])
    if (me == 2) fail image
    deallocate (bytes, stat=stat)
    print '(2l1)', stat == stat_failed_image, allocated(bytes)
  case ('stop-codes')
    if (me > 1) stop 10 + me
  case default
    error stop 'unknown scenario'
  end select

contains

  subroutine block_or_spin()
    if (me == 1) sync all
    if (me == 3) event wait (never)
    do while (n > 0)
    end do
  end subroutine

  ! Asks in all for far more than any machine has.
  subroutine reuse_memory()
    do i = 1, 2000
      allocate (bytes(2_int64**29 + 4096*i)[*], box%items(2**26 + i))
      bytes(i) = int(me, int8)
      sync all
      if (bytes(i)[n] /= n) error stop 'wrong byte'
      deallocate (bytes, box%items)
    end do
  end subroutine
end program
