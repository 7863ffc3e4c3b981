// Small programs for the test of the reductions: each image runs a script of actions.
import fc from 'fast-check';

const fold = 'log = 7*log + seen';
const poll = (atom, test, turn = '') => `do; call atomic_ref(seen, ${atom}); if (${test}) exit; ${turn}; end do`;

/** Work that cannot matter. The unreduced search could never finish with it, so it gets the program without. */
const idle = /\{(.*?)\}/g;

export const families = {
  atomics: [
    'call atomic_add(atom[1], me)',
    'call atomic_define(atom[1], me)',
    'call atomic_define(atom[2], me)',
    `call atomic_ref(seen, atom[1]); ${fold}`,
    `call atomic_fetch_add(atom[2], 1, seen); ${fold}`,
    'call atomic_cas(atom[1], seen, 0, me); if (seen == 0) call atomic_add(atom[2], 5)',
    'sync memory; call atomic_add(atom[1], 1)',
    'call atomic_ref(seen, atom[1]); sync memory; if (seen /= 0) DATA',
  ],
  locks: [
    'call take_turn',
    'do i = 1, 2; lock (door[1]); other[1] = other[1] + 1; unlock (door[1]); end do',
    'lock (door[1]); log = other[1]; unlock (door[1])',
    'lock (door[1]); unlock (door[1])',
    'lock (door[2]); unlock (door[2])',
    'lock (door[1], acquired_lock=got); if (got) unlock (door[1]); log = 2*log + merge(1, 0, got)',
    'lock (door[2]); lock (door[1]); unlock (door[1]); unlock (door[2])',
    'DATA; lock (door[1]); unlock (door[1])',
    'lock (door[1]); unlock (door[1]); DATA',
  ],
  events: [
    'if (me > 1) event post (bell[1])',
    'DATA; event post (bell[1], stat=seen)',
    'event post (bell[1], stat=seen); event post (bell[1], stat=seen)',
    `call event_query(bell, seen); ${fold}`,
    'if (me == 1) event wait (bell); DATA',
    'if (me == 1) event wait (bell, until_count=2); DATA',
    'if (me > 1) slot(me)[1, notify=note] = me; if (me == 1) notify wait (note); if (me == 1) sink = slot(2)',
  ],
  polls: [
    'call atomic_add(atom[1], 1)',
    'DATA; sync memory; call atomic_add(atom[1], 1)',
    'call atomic_define(atom[1], 2)',
    'call atomic_define(atom[2], me)',
    `${poll('atom[1]', 'seen /= 0')}; ${fold}; sync memory; DATA`,
    `${poll('atom[1]', 'seen == 1', '{turns = turns + 1}')}; call atomic_add(atom[2], 1)`,
    poll('atom[2]', 'seen /= 0', '{turns = turns + 1; do j = 1, turns; waste = sqrt(waste + j); end do}'),
    `do while (.not. raised()); {call back_off(turns)}; end do; call atomic_ref(seen, atom[2]); ${fold}`,
    `do; call atomic_ref(j, atom[1]); call atomic_ref(seen, atom[2]); if (j + seen > 0) exit; end do; log = j; ${fold}`,
    'do; lock (door[1]); seen = other[1]; unlock (door[1]); if (seen > 0) exit; end do',
    'lock (door[1]); other[1] = 1; unlock (door[1])',
  ],
  // Whichever image comes first does the job, and the values that it leaves do not say which it was.
  jobs: [
    'call claim',
    'call claim; call atomic_ref(seen, atom[1]); if (seen > 1) sink = job(1)[1]',
    'call claim; lock (door[1]); sink = job(1)[1]; unlock (door[1])',
    'call claim_locked',
    'call claim_locked; lock (door[1]); sink = job(2)[1]; unlock (door[1])',
    'call claim_locked; lock (door[2]); sink = job(2)[1]; unlock (door[2])',
    'call claim_locked; call atomic_ref(seen, atom[1]); sink = job(2)[1]',
    'sync all (stat=seen); call atomic_ref(j, atom[1]); if (seen == 0) sink = sum(job(:)[1])',
  ],
  timeOuts: [
    'call atomic_define(atom[1], 1)',
    'DATA; sync memory; call atomic_add(atom[1], 1)',
    'do i = 1, 12; call atomic_ref(seen, atom[1]); if (seen > 0) exit; end do; if (i > 12) log = log + 100; sync memory; DATA',
    `k = 0; ${poll('atom[1]', 'seen > 0', 'k = k + 1; if (k == 12) exit')}; ${fold}`,
    'do i = 1, 12; call atomic_ref(seen, atom[1]); if (seen > 0) log = log + 1; end do',
    `call system_clock(began); ${poll('atom[1]', 'seen > 0', 'call system_clock(now); if (now - began > 5) exit')}; ${fold}`,
  ],
  endings: [
    'sync all (stat=seen); log = log + seen',
    'log = log + image_status(2)',
    'if (me == 2) fail image',
    'if (log > 0) error stop',
    'if (log == 0) stop',
  ],
};

/** Two images that both go round loops are too much for the unreduced search, so only one may. */
export function scriptsOf(actions, images, longest) {
  const script = (choices) => fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: longest });
  const others = script(actions.filter((action) => !/end do/.test(action)));
  return fc
    .tuple(script(actions), fc.array(others, { minLength: images - 1, maxLength: images - 1 }), fc.nat(images - 1))
    .map(([one, rest, position]) => rest.toSpliced(position, 0, one));
}

/**
 * Image 1's nth DATA references one element for each other image, and that image's nth DATA defines it. So an element
 * has at most two accesses, and whether they race does not depend on which comes first.
 */
function withData(script, image) {
  let count = 0;
  return script
    .join('\n')
    .replaceAll('DATA', () => (image === 1 ? `sink = sum(datum(${++count}, :))` : `datum(${++count}, me)[1] = 1`));
}

export function programOf(scripts, { isIdle }) {
  const bodies = scripts.map((script, at) => `if (me == ${at + 1}) then\n${withData(script, at + 1)}\nend if`);
  return `use iso_fortran_env
    type(lock_type) :: door[*]
    type(event_type) :: bell[*]
    type(notify_type) :: note[*]
    integer(atomic_int_kind) :: atom[*] = 0
    integer :: cell[*] = 0, other[*] = 0, datum(4, 3)[*] = 0, slot(3)[*] = 0, job(2)[*] = 0
    integer :: me, seen = 0, log = 0, sink = 0, turns = 0, began, now
    real :: waste = 1
    logical :: got
    me = this_image()
    ${bodies.join('\n').replace(idle, isIdle ? '$1' : '')}
    print '(i0)', log
    contains
    logical function raised()
      integer :: value
      call atomic_ref(value, atom[1])
      raised = value /= 0
    end function
    subroutine take_turn
      critical; cell[1] = 3*cell[1] + me; log = cell[1]; end critical
    end subroutine
    subroutine claim
      integer :: earlier
      call atomic_fetch_add(atom[1], 1, earlier)
      if (earlier == 0) job(1)[1] = 1
    end subroutine
    subroutine claim_locked
      lock (door[1]); if (other[1] == 0) job(2)[1] = 1; other[1] = 1; unlock (door[1])
    end subroutine
    subroutine back_off(count)
      integer :: count
      count = count + 1
      if (mod(count, 100) == 0) call sleep(1)
    end subroutine
    end`;
}
