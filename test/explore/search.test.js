import t from 'tap';
import { parseSchedule } from '../../dist/reference/index.js';
import { checkSource, runSource } from '../programs.js';

t.test('barriers alone need one execution', async (t) => {
  const source = `integer :: x[*]
    x = this_image(); sync all
    if (x[num_images() + 1 - x] + x /= num_images() + 1) error stop
    sync all
    end`;
  t.match(checkSource(source, { images: 256 }), { verdict: 'clean', executions: 1 });
});

const tickets = `integer :: digits[*] = 0
  critical
    digits[1] = 10*digits[1] + this_image()
  end critical
  sync all
  if (this_image() == 1) print '(i0)', digits
  end`;

t.test('six images pass through CRITICAL in 6! orders', async (t) => {
  const { outcomes, executions } = checkSource(tickets, { images: 6 });
  t.same([outcomes.length, executions], [720, 720]);
});

t.test('a seed picks a schedule, and the same one each time', async (t) => {
  const printed = (seed) => runSource(tickets, { images: 4, seed }).stdout;
  t.equal(printed(1), printed(1));
  t.ok(new Set([1, 2, 3, 4, 5, 6].map(printed)).size > 1);
});

t.test('a race in one schedule only is found and replayed', async (t) => {
  const source = `integer :: first[*] = 0, cell[*] = 0, winner
    critical
      if (first[1] == 0) first[1] = this_image()
      winner = first[1]
    end critical
    if (winner == 2) cell[1] = this_image()
    end`;
  t.same(runSource(source, { images: 2 }).findings, []);
  const { verdict, findings } = checkSource(source, { images: 2 });
  t.equal(verdict, 'race');
  t.match(findings[0].message, /cell on image 1/);
  t.same(runSource(source, { images: 2, schedule: parseSchedule(findings[0].schedule) }).findings, findings);
});

t.test('a spent budget is inconclusive', async (t) => {
  for (const budget of [{ steps: 1000 }, { seconds: 0 }, { megabytes: -1 }]) {
    t.equal(checkSource('do\nend do\nend', { images: 1, budget }).verdict, 'inconclusive');
  }
});

t.test('fault search finds a wait that a failure never ends', async (t) => {
  const source = `use iso_fortran_env
    type(event_type) :: done[*]
    integer :: stat
    if (this_image() == 2) event post (done[1], stat=stat)
    if (this_image() == 1) event wait (done)
    end`;
  t.equal(checkSource(source, { images: 2 }).verdict, 'clean');
  const { verdict, findings } = checkSource(source, { images: 2, failImages: 1 });
  t.equal(verdict, 'deadlock');
  t.same(runSource(source, { images: 2, schedule: parseSchedule(findings[0].schedule) }).findings, findings);
});

t.test('IMAGE_STATUS is elemental, and sees a STOP in either order', async (t) => {
  const source = `if (this_image() == 1) print '(2l1)', image_status([1, 2]) /= 0
    end`;
  t.same(
    checkSource(source, { images: 2 }).outcomes.map(({ stdout }) => stdout[0][0]),
    ['FF', 'FT'],
  );
});

t.test('a notification goes to the image of its assignment, whatever the cobounds', async (t) => {
  const source = `use iso_fortran_env
    type(notify_type) :: arrived[0:1, 5:*]
    integer :: x[*]
    if (this_image() == 1) x[3, notify=arrived] = 7
    if (this_image() == 3) notify wait (arrived)
    if (this_image() == 3) print '(i0)', x
    end`;
  t.same(checkSource(source, { images: 3 }).outcomes, [{ status: 0, stdout: [[], [], ['7']] }]);
});

t.test('only the coarrays of a DEALLOCATE must agree, and its pointers are checked as ever', async (t) => {
  const deallocating = (association) => `integer, allocatable :: a[:]
    integer, pointer :: p, q
    integer, target :: declared
    allocate (a[*])
    ${association}
    deallocate (a, p, stat=i)
    print '(l1)', i == 0
    end`;
  const printed = (association) => checkSource(deallocating(association), { images: 2 }).outcomes[0]?.stdout.join('');
  t.equal(printed('allocate (p, q); if (this_image() == 1) p => q'), 'TT');
  t.equal(printed('p => declared'), 'FF');
});
