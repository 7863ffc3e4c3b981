// What gfortran 12 cannot vouch for. The expected values are the standard's examples, or follow from its rules.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { checkSource, hostWith, runSource } from '../programs.js';
import { coracle } from './compare.js';

const run = (source, images = 1) => runSource(`${source}\nend`, { images });
const printed = (source, images) => run(source, images).stdout.trim().split(/\s+/).join(' ');
const problem = (source) => compile(['a.f90'], {}, hostWith({ 'a.f90': `${source}\nend` })).diagnostics[0]?.message;

t.test('REDUCE', async (t) => {
  const reducing = (statement) => `integer :: b(2, 3) = reshape([1, 2, 3, 4, 5, 6], [2, 3])
    ${statement}
    contains
    pure integer function times(x, y)
      integer, intent(in) :: x, y
      times = x * y
    end function`;
  t.equal(
    printed(reducing('print *, reduce(b, times), reduce(b, times, 1), reduce(b, times, dim=2)')),
    '720 2 12 30 15 48',
  );
  t.equal(printed(reducing('print *, reduce(b, times, b > 4), reduce(b, times, 1, b > 3, -1)')), '30 -1 4 30');
  t.match(run(reducing('print *, reduce(b, times, b > 9)')).stderr, /no elements and no IDENTITY/);
});

t.test('newer functions', async (t) => {
  t.equal(printed('print *, out_of_range([-128.5, 127.5, 128.], 0_1), out_of_range(-128.5, 0_1, .true.)'), 'F F T T');
  t.equal(
    printed('print *, out_of_range(1d300, 0.), out_of_range(huge(1_8), 1_8), out_of_range(2.**63, 1_8)'),
    'T F T',
  );
  t.equal(
    printed("print '(5f5.1)', sinpi(1.), cospi(1.), acospi(-1.), atan2pi(1., 0.), tanpi(.25)"),
    '0.0 -1.0 1.0 0.5 1.0',
  );
  const ieee = `use ieee_arithmetic
    print '(4f5.1,2i3)', ieee_max_num(1.5, ieee_value(1., ieee_quiet_nan)), ieee_min_num_mag(-2., 1.), &
      ieee_rint(1.1, ieee_up), ieee_real(3), ieee_int(12.5, ieee_up), ieee_int(12.5, ieee_nearest)
    print *, ieee_next_up(1.) == 1 + epsilon(1.), ieee_signbit(-0.), ieee_quiet_le(1., 1.)`;
  const fused = 'ieee_fma(1 + epsilon(1d0), 1 - epsilon(1d0), -1d0) == -epsilon(1d0)**2, ieee_fma(2., 3., 1.) == 7';
  t.equal(printed(`use ieee_arithmetic\nprint *, ${fused}`), 'T T');
  t.equal(printed(ieee), '1.5 1.0 2.0 3.0 13 12 T T T');
});

t.test('RANDOM_INIT', async (t) => {
  const drawing = (flags) => `real x[*], y
    if (this_image() == 2) call cpu_time(y)
    call random_init(${flags}); call random_number(x); call random_init(${flags}); call random_number(y)
    sync all
    if (this_image() == 1) print *, x == y, x == x[2]`;
  t.equal(printed(drawing('.true., .true.'), 2), 'T F');
  t.equal(printed(drawing('.true., .false.'), 2), 'T T');
  t.equal(printed(drawing('.false., .true.'), 2), 'F F');
  t.equal(printed(drawing('.false., .false.'), 2), 'F T');
});

t.test('a program may give its own procedure the name of an extension', async (t) => {
  const source = "call sleep(rand())\nend\nfunction rand()\nrand = 7\nend\nsubroutine sleep(x)\nprint '(f3.1)', x";
  t.equal(printed(source), '7.0');
});

t.test('EXIT and ABORT', async (t) => {
  t.match(run('call exit(4)\nprint *, 1'), { status: 4, stdout: /^$/, stderr: /^$/ });
  t.equal(run('call abort').status, 134);
});

t.test('what is not modelled is unsupported when it is reached', async (t) => {
  for (const statement of [
    "call execute_command_line('ls')",
    'call ieee_get_flag(ieee_overflow, flag)',
    'call ieee_set_rounding_mode(ieee_up)',
    'call ieee_set_halting_mode(ieee_invalid, .true.)',
    "print '(ex0.3)', 1.",
  ]) {
    t.match(
      run(`use ieee_arithmetic\nlogical flag\n${statement}`),
      { status: 3, unsupported: { span: { line: 3 } } },
      statement,
    );
  }
});

t.test('arguments of the wrong rank or type', async (t) => {
  t.equal(problem('print *, unpack([1, 2], .true., 0)'), 'in UNPACK, MASK must be an array');
  t.equal(problem('print *, cshift([1, 2], [1])'), 'in CSHIFT, SHIFT must have rank 0');
  t.equal(problem('print *, pack([1], .true., [1.])'), 'in PACK, VECTOR does not agree in type with ARRAY');
  t.equal(problem("print *, findloc([1], 'a')"), 'in FINDLOC, VALUE does not agree in type with ARRAY');
});

t.test('faults in I/O statements', async (t) => {
  t.equal(problem("open (1, fiel='a')"), 'OPEN has no specifier FIEL=');
  t.equal(problem("open (file='a')"), 'OPEN needs a unit');
  t.match(problem('open (1, file=2)'), /^FILE= must be a scalar of type character/);
  t.match(problem('read (*, *, iostat=1) x'), /variable/);
  t.match(problem('call cpu_time([x])'), /TIME must be a scalar/);
  const recursive = 'print *, f()\ncontains\nfunction f()\nprint *, 1\nf = 1\nend function';
  t.match(run(recursive).findings, [{ kind: 'violation', clause: '12.12' }]);
});

t.test('defined output reaches the components of a type that has none', async (t) => {
  const [points] = readFileSync(new URL('programs/defined.f90', import.meta.url), 'utf8').split('program defined');
  const source = `${points}use points
    type segment; integer id; type(point) ends(2); end type
    print '(i1,2dt)', segment(9, [point(1, 2), point(3, 4)])`;
  t.equal(printed(source), '9DT <1,2>DT <3,4>');
});

t.test('no item is evaluated after a condition', async (t) => {
  t.equal(printed('integer a(3)\nread (*, *, iostat=k) n, (a(i), i=1, n)\nprint *, k'), '-1');
});

t.test('every execution of a search starts from the same files', async (t) => {
  const source = `critical
    open (1, file='log', position='append'); write (1, '(i1)') this_image(); close (1)
    end critical
    sync all
    open (1, file='log'); read (1, *) i, j; read (1, *, iostat=k) i
    if (this_image() == 1) print '(i1,i3)', j, k
    end`;
  t.same(
    checkSource(source, { images: 2 }).outcomes.map(({ stdout }) => stdout[0][0]),
    ['1 -1', '2 -1'],
  );
});

t.test('check leaves the disk as it was', async (t) => {
  const source = `open (1, file='old'); read (1, *) n; write (1, *) 2; close (1)
    open (1, file='other', status='replace'); close (1, status='delete')
    write (2, *) n; close (2); call rename('fort.2', 'old')
    open (1, file='old'); read (1, *) m; read (1, *, iostat=k) m
    if (m /= 5 .or. k == 0) error stop
    end`;
  const files = { 'a.f90': source, old: '5\n', other: 'kept' };
  const cwd = t.testdir(files);
  const { stdout } = spawnSync(process.execPath, [coracle, 'check', 'a.f90', '-n', '1', '--json'], { cwd });
  t.match(JSON.parse(stdout), { verdict: 'clean', outcomes: [{ status: 0 }] });
  t.same(Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')])), files);
});
