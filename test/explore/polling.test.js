// Polling loops in the search: what ends, what times out, and what is a deadlock.
import t from 'tap';
import { parseSchedule } from '../../dist/reference/index.js';
import { checkSource, replays, runSource } from '../programs.js';

t.setTimeout(300_000);

/** Image 1 waits in `loop`, and says whether it saw the flag, which image 2 raises or does not. */
const waiting = (loop, raises) => `use iso_fortran_env
  integer(atomic_int_kind) :: flag[*] = 0, other[*] = 0, seen = 0, old
  type(lock_type) :: door[*]
  type(event_type) :: bell[*]
  integer(int64) :: turns = 0, began, now, rate
  integer :: i, delay = 1, guarded[*] = 0
  real :: start, time, waste = 1
  if (this_image() == 2 .and. ${raises}) then
    call atomic_define(flag[1], 1)
    lock (door[1]); guarded[1] = 1; unlock (door[1])
    event post (bell[1], stat=i)
  end if
  if (this_image() == 1) then
    ${loop}
    print '(i0)', seen
  end if
  sync all
  contains
  logical function raised()
    call atomic_ref(seen, flag)
    raised = seen == 1
  end function
  real function elapsed(since)
    real, intent(in) :: since
    real :: reading
    call cpu_time(reading)
    elapsed = reading - since
  end function
  subroutine pause_for(length)
    integer, intent(inout) :: length
    integer :: k
    real :: sum
    sum = 0
    do k = 1, length
      sum = sum + k
    end do
    length = length + 1
  end subroutine
  end`;

const poll = 'call atomic_ref(seen, flag); if (seen == 1) exit';
const patient = {
  'a count': `do; ${poll}; turns = turns + 1; end do`,
  'a count through a wrapper':
    'do while (.not. raised()); turns = turns + 1; if (mod(turns, 1000_int64) == 0) call sleep(1); end do',
  'back-off that grows': 'do while (.not. raised()); call pause_for(delay); end do',
  'random back-off': `do; ${poll}; call random_number(waste); do i = 1, int(10*waste); time = i; end do; end do`,
  'a timer that only measures': `call cpu_time(start); do; ${poll}; time = elapsed(start); end do`,
  'a count that is reused later': `i = 0; do; ${poll}; i = i + 1; end do; do i = 1, 2; other = i; end do`,
  'a count that decides afterwards': `i = 0; do; ${poll}; i = i + 1; end do; if (i < 0) error stop`,
  'an attempt that undoes itself': `do; call atomic_add(other, 1); ${poll}; call atomic_add(other, -1); end do`,
  'a lock': 'do; lock (door); seen = guarded; unlock (door); if (seen == 1) exit; turns = turns + 1; end do',
  'an event count': 'do; call event_query(bell, seen); if (seen == 1) exit; waste = sqrt(waste + 1); end do',
  'SYNC MEMORY on each turn': `do; sync memory; ${poll}; turns = turns + 1; end do`,
};
const printed = ({ outcomes }) => outcomes.map(({ stdout }) => stdout[0].join());
const budget = { seconds: Infinity, steps: 1_000_000 };

for (const [name, loop] of Object.entries(patient)) {
  t.test(name, async (t) => {
    const report = checkSource(waiting(loop, '.true.'), { images: 2, budget });
    t.same([report.verdict, printed(report)], ['clean', ['1']]);
    const never = waiting(loop, '.false.');
    const { verdict, findings } = checkSource(never, { images: 2, budget });
    t.equal(verdict, 'deadlock');
    t.ok(replays(never, 2, findings[0]));
  });
}

const impatient = {
  'a DO loop': `do i = 1, 2000000000; ${poll}; end do`,
  'a DO loop that is tested afterwards': `do i = 1, 100000000; ${poll}; end do; if (i > 100000000) seen = 0`,
  'a count up to a limit': `do; ${poll}; turns = turns + 1; if (turns == 10_int64**12) exit; end do`,
  'a count down': 'i = 50000000; do while (i > 0); if (raised()) exit; i = i - 2; end do',
  'a day by the clock': `call system_clock(began, rate); do; ${poll}; call system_clock(now); if (now - began > 86400*rate) exit; end do`,
  'a clock that is read before the poll': `call system_clock(began, rate); do; call system_clock(now); ${poll}; if (now - began > 60*rate) exit; end do`,
  'processor time through a function':
    'call cpu_time(start); do while (elapsed(start) < 30); if (raised()) exit; end do',
  'three tries of a second each': `do i = 1, 3; call cpu_time(start); do while (elapsed(start) < 1); ${poll}; end do; if (seen == 1) exit; end do`,
};
for (const [name, loop] of Object.entries(impatient)) {
  t.test(`a time-out by ${name}`, async (t) => {
    const report = checkSource(waiting(loop, '.true.'), { images: 2, budget });
    t.same([report.verdict, printed(report)], ['clean', ['0', '1']]);
    const givingUp = waiting(`${loop}; if (seen == 0) error stop 7`, '.false.');
    const { verdict, endings } = checkSource(givingUp, { images: 2, budget });
    t.same([verdict, endings.map(({ always }) => always)], ['clean', [true]], 'alone, it is no deadlock');
    t.equal(runSource(givingUp, { images: 2, schedule: parseSchedule(endings[0].schedule) }).status, 7);
  });
}

t.test('a count that is printed is no idle work', async (t) => {
  const source = waiting(`do; ${poll}; turns = turns + 1; end do; print '(i0)', turns`, '.true.');
  const report = checkSource(source, { images: 2, budget: { steps: 5000 } });
  t.ok(report.verdict === 'inconclusive' && report.outcomes.length > 5);
});

t.test('a spin on an ordinary variable is a race, though its writer must first take a lock', async (t) => {
  const source = `integer :: go[*] = 0
    if (this_image() == 2) then
      critical
        go[1] = 1
      end critical
    end if
    do while (this_image() == 1 .and. go == 0)
      sync memory
    end do
    end`;
  const { findings, reason } = checkSource(source, { images: 2, budget });
  t.match({ findings, reason }, { findings: [{ rule: 'race' }], reason: undefined });
  t.ok(replays(source, 2, findings[0]));
});

t.test('a schedule of the first release still replays, though it passes over a parked image', async (t) => {
  const source = `integer :: flag[*] = 0, turn[*] = 0, cell[*] = 0, seen, mine
    if (this_image() == 1) then
      do; call atomic_ref(seen, flag); if (seen == 1) exit; end do
    else
      do i = 1, 4; call atomic_fetch_add(turn[1], 1, mine); end do
      if (this_image() == 2 .and. mine == 7) cell[1] = 1
      if (this_image() == 3) cell[1] = 2
      call atomic_define(flag[1], 1)
    end if
    end`;
  t.match(runSource(source, { images: 3, schedule: parseSchedule('1,2,3,1,2,3,1,2,3,1,3,2') }), {
    status: 1,
    findings: [{ rule: 'race' }],
  });
});
