// A loop is a deadlock only if nothing at all changes from one turn to the next.
import t from 'tap';
import { checkSource, runSource } from '../programs.js';

/** Each turn polls a flag that never changes, so the loop ends only through `ends`. */
const polling = ({ data = '', start = '', ends = '.false.', turn = '', procedures = '' }) => `module m
  integer :: flag[*] = 0, seen
  type node
    type(node), pointer :: next => null()
  end type
  ${data}
contains
  ${procedures}
end module
use m
${start}
do
  call atomic_ref(seen, flag)
  if (${ends}) exit
  ${turn}
end do
end`;

const progressing = {
  'a clock that a function reads': {
    ends: 'late()',
    procedures: 'logical function late(); call system_clock(n); late = n > 50; end',
  },
  'a random number that a function draws': {
    ends: 'lucky()',
    procedures: 'logical function lucky(); call random_number(r); lucky = r < 0.02; end',
  },
  "a pointer's bounds": {
    data: 'integer, target :: a(20); integer, pointer :: p(:)',
    start: 'p => a',
    ends: 'size(p) == 1',
    turn: 'p => a(:size(p) - 1)',
  },
  'a pointer along a list': {
    data: 'type(node), pointer :: p => null(), head',
    start: 'do i = 1, 20; allocate (head); head%next => p; p => head; end do',
    ends: '.not. associated(p)',
    turn: 'p => p%next',
  },
  'a procedure pointer': {
    data: 'procedure(s1), pointer :: state',
    start: 'state => s1',
    ends: 'associated(state, s6)',
    turn: 'call state()',
    procedures: [1, 2, 3, 4, 5, 6].map((n) => `subroutine s${n}(); state => s${(n % 6) + 1}; end`).join('\n'),
  },
  'the element that a call has reached': {
    data: 'integer :: a(1) = 0',
    start: 'call poll(a([1, 1, 1, 1, 1, 1]))',
    ends: '.true.',
    procedures: 'impure elemental subroutine poll(x); integer, intent(in) :: x; call atomic_ref(seen, flag); end',
  },
};
for (const [name, parts] of Object.entries(progressing)) {
  t.equal(checkSource(polling(parts), { images: 1 }).verdict, 'clean', name);
}

const stuck = {
  'a bare loop': {},
  'a loop that sleeps': { turn: 'call sleep(1)' },
  'a loop whose calls make new variables': {
    ends: 'never([1, 2])',
    procedures: 'logical function never(a); integer a(:); integer, allocatable :: b(:); b = a; never = b(1) < 0; end',
  },
};
for (const [name, parts] of Object.entries(stuck)) {
  t.equal(checkSource(polling(parts), { images: 2 }).verdict, 'deadlock', name);
  t.match(runSource(polling(parts), { images: 2 }), { status: 1, findings: [{ kind: 'deadlock' }] }, name);
}

t.test('a loop may wait for a file that another image makes', async (t) => {
  const source = polling({
    data: 'logical :: made = .false.',
    start: `if (this_image() == 2) then
      do i = 1, 20; call atomic_ref(seen, flag); end do
      open (10, file='made')
    end if`,
    ends: 'made',
    turn: "inquire (file='made', exist=made)",
  });
  t.match(runSource(source, { images: 2 }), { status: 0 });
});
