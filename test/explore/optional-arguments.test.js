// An absent optional dummy may be passed on to an intrinsic procedure, but not to a statement (15.5.2.12).
import t from 'tap';
import { checkSource } from '../programs.js';

const passingOn = (statement, call = 'call pass_on()') => `use iso_fortran_env
  integer(atomic_int_kind) :: atom[*]
  type(event_type) :: ready[*]
  integer, allocatable :: from[:], to[:], here(:), there(:)
  integer, pointer :: link => null()
  logical, allocatable :: unallocated(:)
  integer :: total, given, pair(2) = [1, 2]
  total = 1
  ${call}
contains
  subroutine pass_on(number, text, team, numbers)
    integer, optional, target :: number
    character(*), optional :: text
    type(team_type), optional :: team
    integer, optional :: numbers(2)
    ${statement}
  end subroutine
end`;

const verdictOf = (source) => checkSource(source, { images: 2 }).verdict;

for (const statement of [
  'call co_sum(total, result_image=number); if (total /= 2) total = total/(total - total)',
  'call co_max(total, stat=number, errmsg=text)',
  'call atomic_define(atom, 1, stat=number)',
  'call event_query(ready, total, stat=number)',
  'call move_alloc(from, to, stat=number, errmsg=text)',
  'call move_alloc(here, there, stat=number, errmsg=text)',
  'if (team_number(team) /= -1 .or. this_image(team) /= this_image()) total = 1/(total - 1)',
  'total = size(failed_images(team)) + size(stopped_images(team)) + image_status(1, team)',
  'allocate (link); if (.not. associated(link, number)) total = 1/(total - 1)',
  'if (sum(pair, mask=unallocated) /= 3 .or. max(1, 2, link) /= 2) total = 1/(total - 1)',
  'where (pair > 1) pair = max(pair, 0, numbers)',
  'pair = cshift(pair, size(pair, number), number)',
  'call system_clock(total, count_max=link)',
]) {
  t.equal(verdictOf(passingOn(statement)), 'clean', statement);
}
for (const statement of [
  'sync all (stat=number)',
  'sync team (team)',
  'call get_command_argument(number)',
  'total = sum(pair, dim=link)',
  'total = lbound(pair, number)',
]) {
  t.equal(verdictOf(passingOn(statement)), 'violation', statement);
}

const onOneImage = 'if (this_image() == 1) call pass_on(given)\nif (this_image() == 2) call pass_on()';
t.equal(verdictOf(passingOn('call co_sum(total, stat=number)', onOneImage)), 'violation', 'STAT on one image (16.6)');
