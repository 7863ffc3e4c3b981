// What a report says: every finding, its true cause, the remedy, what was waived, and how the program ends.
import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { checkSource, hostWith, replays, runSource } from '../programs.js';

const named = ({ findings }) => findings.map(({ rule, locations }) => `${rule} ${locations.map(({ line }) => line)}`);
const lines = (...statements) => [...statements, 'end'].join('\n');

t.test('each distinct finding is listed once, races first, and replays', async (t) => {
  const source = lines(
    'integer :: a(9)[*] = 0, unset, k',
    'k = unset',
    'k = huge(k) - 1 + this_image()',
    'do i = 1, 9; a(i)[1] = i; end do',
    'sync all',
    'if (this_image() == 2) a(8 + this_image()) = 0',
  );
  const report = checkSource(source, { images: 3 });
  t.same(named(report), ['race 4,4', 'undefined 2', 'overflow 3', 'bounds 6']);
  t.ok(report.findings.every((finding) => replays(source, 3, finding)));
});

t.test('a read of what another image defines unordered is a race, whichever comes first', async (t) => {
  const uses = {
    copy: 'k = x[2]; m = k + 1; print *, m',
    branch: 'if (x[2] > 0) k = 1',
    subscript: 'v(x[2]) = 1',
    component: 'k = b[2]%held',
  };
  for (const [name, use] of Object.entries(uses)) {
    for (const reader of [1, 3]) {
      const source = lines(
        'type box; integer, allocatable :: held; end type; type(box) :: b[*]; integer :: x[*], v(1)',
        `if (this_image() == ${reader}) then; ${use}; end if`,
        `if (this_image() == 2) ${name === 'component' ? 'b%held' : 'x'} = 1`,
      );
      t.match(named(checkSource(source, { images: 3 })).join(), /^race (2,3|3,2)$/, `${name} by image ${reader}`);
    }
  }
});

t.test('an undefined value travels element by element', async (t) => {
  const carried = {
    'v = u': '1',
    'v = 2*u + 1': '3',
    'v = max(u, 4)': '4',
    'v = merge(u, 7, [.true., .false.])': '1',
    'v(1) = merge(u(2), 7, .false.)': '7',
    'v = cshift(cshift(u, 1), 1)': '1',
    'v(1) = sum(u, mask=[.true., .false.])': '1',
    'v = [u(1), u(2)]': '1',
    'v = 5; where (u > 0) v = -u': '-1',
    'forall (i = 1:2) v(i) = u(i)': '1',
    'w = u; v = w': '1',
    'call copy(u + 1)': '2',
    'v = twice(u)': '2',
    'call co_sum(u); v = u': '1',
    "s(1:1) = 'a'; r = s//'c'; v(1) = ichar(r(1:1))": '97',
    'if (u(1) > 0 .or. u(2) > 0) v(1) = 8': '8',
  };
  const program = (statement, then) =>
    lines(
      'integer :: u(2), v(2); integer, allocatable :: w(:); character(2) :: s; character(3) :: r',
      'u(1) = 1',
      statement,
      then,
      'contains',
      'subroutine copy(x); integer, intent(in) :: x(2); v = x; end subroutine',
      'elemental integer function twice(x); integer, intent(in) :: x; twice = 2*x; end function',
    );
  for (const [statement, first] of Object.entries(carried)) {
    const run = runSource(program(statement, "print '(i0)', v(1)"), { images: 1, allow: ['undefined'] });
    t.match(run, { status: 0, stdout: `${first}\n`, waived: [{ rule: 'undefined' }] }, statement);
    if (!/^(v = (?!merge)|forall|w|call)/.test(statement)) continue;
    const report = checkSource(program(statement, 'if (v(2) == 0) print *'), { images: 1 });
    t.match(report.findings.at(-1), {
      rule: 'undefined',
      message: /^v\(2\) is referenced while it is undefined: on line/,
      locations: [{ line: 4 }],
    });
    t.equal(report.findings.length, 2, 'the copy and the branch, and nothing between');
  }
});

t.test('an undefined value says what made it so', async (t) => {
  const causes = {
    'call co_max(k, result_image=1)': /line 2, image 2 makes it undefined, as CO_MAX has another RESULT_IMAGE/,
    'call drop(k)': /line 2, image 1 makes it undefined, as the dummy d has INTENT\(OUT\)/,
    'do concurrent (i = 1:2); k = i; end do': /several iterations of DO CONCURRENT/,
  };
  for (const [statement, message] of Object.entries(causes)) {
    const source = lines(
      'k = 1',
      statement,
      'print *, k',
      'contains',
      'subroutine drop(d); integer, intent(out) :: d; end subroutine',
    );
    t.match(checkSource(source, { images: 2 }).findings, [{ message, locations: [{ line: 3 }, { line: 2 }] }]);
  }
});

t.test('a hint names the remedy', async (t) => {
  const hintOf = (...statements) => checkSource(lines(...statements), { images: 2 }).findings[0].hint;
  const signal = (before, after) =>
    hintOf(
      'integer :: flag[*] = 0, x[*] = 0, seen',
      `if (this_image() == 2) then; x[1] = 1; ${before}; call atomic_define(flag[1], 1); else`,
      `do; call atomic_ref(seen, flag); if (seen == 1) exit; end do; ${after}; print *, x; end if`,
    );
  t.match(signal('', 'sync memory'), /SYNC MEMORY before the signal is sent on line 2$/);
  t.match(signal('sync memory', ''), /SYNC MEMORY after it is seen on line 3$/);
  t.match(signal('', ''), /before the signal .*, and after it is seen/);
  t.match(
    hintOf('integer :: x[*]', 'x = 1; k = 1', 'call co_sum(k)', 'k = x[1]'),
    /collective on line 3 orders no segments/,
  );
  t.match(hintOf('k = num_images() - 2', 'if (k > 0 .and. mod(6, k) == 0) stop'), /^\.AND\. need not short-circuit/);
  t.match(hintOf('integer :: a(2) = 0', 'k = 3', 'if (k > 2 .or. a(k) == 0) stop'), /^\.OR\. need not short-circuit/);
  t.notMatch(hintOf('k = num_images() - 2', 'if (k == 0 .and. mod(6, k) == 0) stop'), /short-circuit/);
  t.match(hintOf('integer, allocatable :: p(:)', 'do concurrent (i = 1:2); p = [i]; end do'), /BLOCK inside the loop/);
});

t.test('waivers', async (t) => {
  const hashing = (comment) =>
    lines('integer :: h = 1', 'do i = 1, 10', `h = 1000003*h + i ${comment}`, 'end do', "print '(i0)', h");
  let hash = 1;
  for (let i = 1; i <= 10; i++) hash = (Math.imul(1000003, hash) + i) | 0;
  const waived = {
    verdict: 'clean',
    outcomes: [{ stdout: [[`${hash}`]] }],
    waived: [{ rule: 'overflow', line: 3, times: 9 }],
  };
  t.same(named(checkSource(hashing(''), { images: 1 })), ['overflow 3']);
  t.match(checkSource(hashing(''), { images: 1, allow: ['overflow'] }), waived);
  t.match(checkSource(hashing('! coracle: allow undefined, overflow'), { images: 1 }), waived);
  t.same(named(checkSource(hashing('! coracle: allow undefined'), { images: 1 })), ['overflow 3']);
  t.match(compile(['a.f90'], {}, hostWith({ 'a.f90': hashing('! coracle: allow overflw') })).diagnostics, [
    { severity: 'warning', message: /no rule is named "overflw"/, span: { line: 3 } },
  ]);

  const pun = `${lines('complex :: z(2) = [(1, 2), (3, 4)]', 'call swap(z)', "print '(4f3.0)', z")}
    subroutine swap(x); real :: x(4); x = x(4:1:-1); end`;
  t.same(named(checkSource(pun, { images: 1 })), ['argument-type 2']);
  t.equal(runSource(pun, { images: 1, allow: ['argument-type'] }).stdout, ' 4. 3. 2. 1.\n');

  const printing = lines('integer :: u(2), v(2)', 'u(1) = 1', 'v = u ! coracle: allow undefined', 'print *, v');
  t.same(named(checkSource(printing, { images: 1 })), ['undefined 4,3'], 'a waived copy does not excuse its later use');
  const deciding = checkSource(lines('if (k > 0) print *'), { images: 1, allow: ['undefined'] });
  t.match(deciding, { verdict: 'inconclusive', reason: /waived, but the reference cannot go on/ });
});

t.test('an ending has its cause, and says whether it always happens', async (t) => {
  const source = lines(
    'integer :: first[*] = 0',
    'critical',
    'if (first[1] == 0) first[1] = this_image()',
    'end critical',
    'sync all',
    "if (first == 2) error stop 'second'",
  );
  const { outcomes, endings } = checkSource(source, { images: 2 });
  t.match(endings, [{ message: 'ERROR STOP second', image: 1, line: 6, always: false }]);
  t.same(
    outcomes.map(({ ending }) => ending?.line),
    [undefined, 6],
  );
  t.match(checkSource(source.replace('== 2', '> 0'), { images: 2 }).endings, [{ always: true }]);
});
