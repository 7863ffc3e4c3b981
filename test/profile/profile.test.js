// The expected counts follow from the programs' text.
import { existsSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { coracle, project } from '../driver/project.js';

const ring = `program ring
  use iso_fortran_env
  real(real64) :: block(100)[*], got(25), total
  integer :: cell[*], i, right
  integer(atomic_int_kind) :: count[*]
  block = 0
  right = mod(this_image(), num_images()) + 1
  do i = 1, 7
    sync all
    block(1:10)[right] = real(i, real64)
  end do
  sync all
  if (this_image() == 3) got = block(1:100:4)[2]
  if (this_image() == 1) cell[3] = 5
  call atomic_add(count[1], 1)
  total = 1
  call co_sum(total)
  if (this_image() == 1) print '(i0)', nint(total)
end program
`;

const stuck = `use iso_fortran_env
type(event_type) :: never[*]
type(team_type) :: half
form team (1, half, new_index=this_image())
if (this_image() == 2) fail image
event wait (never)
end
`;

const { cwd, run, build } = project(t, { 'ring.f90': ring, 'stuck.f90': stuck, 'other.json': '{"version":2}' });
const profile = (args) => run(process.execPath, [coracle, 'profile', ...args.split(' ')]);
const rowsAt = ({ rows }, place) =>
  rows
    .filter((row) => row.place === place)
    .map(({ image, operation, calls, bytes }) => [image, operation, calls, bytes]);
const onEach = (...row) => [1, 2, 3].map((image) => [image, ...row]);

t.test('calls and bytes are counted by image and line', async (t) => {
  const result = profile('ring.f90 -n 3 --json');
  t.equal(result.status, 0, result.stderr);
  t.match(result.stderr, /^3$/m, "the program's output stays out of the report");
  const summary = JSON.parse(result.stdout);
  t.same(rowsAt(summary, 'ring.f90:9'), onEach('SYNC ALL', 7, 0));
  t.same(rowsAt(summary, 'ring.f90:10'), onEach('put', 7, 560));
  t.same(rowsAt(summary, 'ring.f90:13'), [[3, 'get', 1, 200]]);
  t.same(rowsAt(summary, 'ring.f90:14'), [[1, 'put', 1, 4]]);
  t.same(rowsAt(summary, 'ring.f90:15'), onEach('atomic update', 1, 4));
  t.same(rowsAt(summary, 'ring.f90:17'), onEach('CO_SUM', 1, 8));
  t.same(summary.traffic, [
    [0, 560, 4],
    [0, 0, 760],
    [560, 0, 0],
  ]);
  t.ok(summary.rows.every(({ time, waited }) => waited <= time));

  const { traceEvents } = JSON.parse(readFileSync(join(cwd, 'coracle-trace.json'), 'utf8'));
  const slices = traceEvents.filter(({ ph, tid }) => ph === 'X' && tid === 2);
  t.equal(slices.filter(({ name }) => name === 'put').length, 7);
  t.ok(
    slices.slice(1).every(({ ts }, at) => ts + 1e-6 >= slices[at].ts + slices[at].dur),
    'slices do not overlap',
  );
});

t.test('a deadlock, a failed image and a team statement keep their profile', async (t) => {
  const result = profile('stuck.f90 -n 2 --json --no-trace');
  t.equal(result.status, 1);
  const summary = JSON.parse(result.stdout);
  t.same(
    rowsAt(summary, 'stuck.f90:4').map(([, operation]) => operation),
    ['FORM TEAM', 'FORM TEAM'],
  );
  t.match(
    summary.rows.find(({ place }) => place === 'stuck.f90:6'),
    { image: 1, operation: 'EVENT WAIT', waited: /^[1-9]/ },
  );
});

t.test('an executable records only if it was built to', async (t) => {
  build('-coarray ring.f90 -o plain');
  run('./plain', [], { FOR_COARRAY_NUM_IMAGES: '3' });
  t.notOk(existsSync(join(cwd, 'coracle-profile.json')));
  t.notMatch(run('nm', ['plain']).stdout, /profile_(start|records)|__cyg_profile/);

  build('-coarray -coarray-profile ring.f90 -o recorded');
  run('./recorded', [], { FOR_COARRAY_NUM_IMAGES: '3' });
  const { stdout } = profile('coracle-profile.json --no-trace');
  t.match(stdout, /\| put +\| ring.f90:10 +\| +21 \| +1,680 \|/);
  t.match(stdout, /\| +2 \| +0 \| +0 \| +760 \|/);

  utimesSync(join(cwd, 'recorded'), 1, 1);
  t.match(profile('coracle-profile.json'), { status: 2, stderr: /recorded has changed since/ });
  t.match(profile('other.json'), { status: 2, stderr: /other.json/ });
});
