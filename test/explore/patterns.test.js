// Synchronisation as people write it is searched to the end, and a fault planted in it is found.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { checkSource, replays } from '../programs.js';

t.setTimeout(300_000);

const read = (name) => readFileSync(new URL(`programs/${name}.f90`, import.meta.url), 'utf8');
const budget = { seconds: Infinity, steps: 5_000_000 };

// The sums are those of 1..n, or of their squares.
const patterns = {
  locked_counter: { images: 2, prints: '20', fault: ['sync all', '', 'race'] },
  gather: { images: 12, prints: '78', fault: ['until_count=num_images()', 'until_count=num_images() - 1', 'race'] },
  atomic_barrier: { images: 2, prints: '6', fault: ['sync memory; ', '', 'race'] },
  farm_events: {
    images: 3,
    prints: '91',
    fault: ['    sync memory\n    call atomic_define(asking(w), 0)', '', 'deadlock'],
  },
  farm_counter: { images: 4, prints: '385', fault: ['sync all', '', 'race'] },
  work_queue: { images: 2, prints: '28', fault: ['busy[1] = busy[1] - 1', '', 'deadlock'] },
  ticket_lock: { images: 3, prints: '9', fault: ['  sync memory\n  call atomic_add', '  call atomic_add', 'race'] },
  mcs_lock: { images: 2, prints: '4', fault: ['call atomic_define(waiting, 1)', '', 'race'] },
  halo_flags: { images: 6, prints: '21', fault: ['if (seen == t - 1) exit', 'exit', 'race'] },
};

for (const [name, { images, prints, fault }] of Object.entries(patterns)) {
  t.test(name, async (t) => {
    const { verdict, outcomes } = checkSource(read(name), { images, budget });
    t.same([verdict, outcomes.map(({ stdout }) => stdout.flat().join())], ['clean', [prints]]);
    const [from, to, kind] = fault;
    const broken = read(name).replace(from, to);
    const { findings } = checkSource(broken, { images, budget: { ...budget, steps: 100_000 } });
    const finding = findings.find((each) => each.kind === kind);
    t.ok(finding && replays(broken, images, finding), `without "${from.trim()}" it has a ${kind}`);
  });
}

t.test('a solver that rolls back survives the failure of any image', async (t) => {
  t.match(checkSource(read('checkpoints'), { images: 3, failImages: 1, budget }), {
    verdict: 'clean',
    endings: undefined,
  });
  const careless = read('checkpoints').replace('u = saved; ', '');
  t.match(checkSource(careless, { images: 3, failImages: 1, budget }).findings, [
    { rule: 'undefined', message: /in which it fails/ },
  ]);
});

t.test('a dozen posts that one wait consumes take one execution', async (t) => {
  const source = `use iso_fortran_env
    type(event_type) :: e[*]
    if (this_image() > 1) event post (e[1])
    if (this_image() == 1) event wait (e, until_count=num_images() - 1)
    end`;
  t.match(checkSource(source, { images: 13 }), { verdict: 'clean', executions: 1 });
});

t.test('an early bug is found though the rest of the search never ends', async (t) => {
  const source = `integer :: order[*] = 0, setting[*]
    critical
      if (this_image() == 1) setting = 5
      if (this_image() == 3) k = setting[1]
    end critical
    sync all
    do i = 1, 12
      critical
        order[1] = mod(5*order[1] + this_image(), 100000007)
      end critical
    end do
    end`;
  const [first, second] = [1, 2].map(() =>
    checkSource(source, { images: 3, budget: { seconds: Infinity, steps: 60_000 } }),
  );
  t.match(first, { verdict: 'violation', reason: /limit of 60000 steps/, findings: [{ rule: 'undefined' }] });
  t.ok(first.coverage.shared > 10 && first.coverage.randomSchedules > 0, 'a random schedule found it');
  t.ok(replays(source, 3, first.findings[0]));
  t.same(second, first, 'and finds it again');
});

t.test('a search that is cut short says what it has seen', async (t) => {
  const source = `integer :: order[*] = 0
    print '(a)', 'begun'
    do i = 1, 12
      critical
        order[1] = mod(5*order[1] + this_image(), 100000007)
      end critical
    end do
    end`;
  const { verdict, outcomes, coverage } = checkSource(source, { images: 3, budget: { steps: 5000 } });
  t.same([verdict, outcomes], ['inconclusive', [{ status: 0, stdout: [['begun'], ['begun'], ['begun']] }]]);
  t.match(coverage, {
    branching: [{ line: 4 }],
    images: [{ image: 1, stdout: ['begun'] }, {}, {}],
    advice: [/fewer images/],
  });
});
