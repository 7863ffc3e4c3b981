// An absent optional dummy may be passed on to an intrinsic subroutine, but not to a statement (15.5.2.12).
import t from 'tap';
import { checkSource } from '../programs.js';

const passingOn = (statement, call = 'call pass_on()') => `use iso_fortran_env
  integer(atomic_int_kind) :: atom[*]
  type(event_type) :: ready[*]
  integer, allocatable :: from[:], to[:]
  integer :: total, given
  total = 1
  ${call}
contains
  subroutine pass_on(number, text)
    integer, optional :: number
    character(*), optional :: text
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
]) {
  t.equal(verdictOf(passingOn(statement)), 'clean', statement);
}
t.equal(verdictOf(passingOn('sync all (stat=number)')), 'violation');

const onOneImage = 'if (this_image() == 1) call pass_on(given)\nif (this_image() == 2) call pass_on()';
t.equal(verdictOf(passingOn('call co_sum(total, stat=number)', onOneImage)), 'violation', 'STAT on one image (16.6)');
