! Rounds of a team that meets by a tree. With an argument, the last image leaves first, from outside that team.
program large_team
  use iso_fortran_env
  implicit none
  type(team_type) :: team
  character(8) :: leaving
  integer :: round, n, me, total, stat, mark[*], many(3000)
  integer(int64) :: expected(2)
  type :: affine
    integer(int64) :: terms(2)
  end type
  type(affine) :: chain

  call get_command_argument(1, leaving)
  form team (merge(2, 1, this_image() == num_images()), team)
  change team (team)
    if (team_number() == 2 .and. leaving == 'stop') stop
    if (team_number() == 2 .and. leaving == 'fail') fail image
    n = num_images()
    me = this_image()
    do round = 1, 20
      mark = round
      sync all
      if (mark[n + 1 - me] /= round) error stop 'SYNC ALL let go early'
      total = me*round
      call co_sum(total)
      if (total /= round*n*(n + 1)/2) error stop 'CO_SUM'
      total = me
      call co_max(total, result_image=n/2 + 1)
      if (me == n/2 + 1 .and. total /= n) error stop 'CO_MAX'
      total = me
      call co_broadcast(total, mod(round, n) + 1)
      if (total /= mod(round, n) + 1) error stop 'CO_BROADCAST'
      many = me
      call co_sum(many)
      if (any(many /= n*(n + 1)/2)) error stop 'long CO_SUM'
      chain = affine([3, me])
      call co_reduce(chain, compose)
      expected = [1, 0]
      do total = 1, n
        expected = mod([3*expected(1), 3*expected(2) + total], 1000003_int64)
      end do
      if (any(chain%terms /= expected)) error stop 'CO_REDUCE out of order'
      sync all
    end do
    if (team_number() == 1 .and. me == n - 1) fail image
    if (team_number() == 1) then
      call co_sum(total, stat=stat)
      if (stat /= stat_failed_image) error stop 'CO_SUM hides a failed image'
      sync all (stat=stat)
      if (stat /= stat_failed_image) error stop 'SYNC ALL hides a failed image'
      print '(a)', 'survived'
    end if
    stop
  end team
contains
  pure type(affine) function compose(first, second)
    type(affine), intent(in) :: first, second
    compose%terms = mod([first%terms(1)*second%terms(1), first%terms(2)*second%terms(1) + second%terms(2)], 1000003_int64)
  end function
end program
