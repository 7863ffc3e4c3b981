// Each kind of access that -coarray-check must see: in one program, image 1 makes it while image 2 makes the opposite one.
import t from 'tap';
import { checked, pairsIn } from './checked.js';

/** The statement of image 1, that of image 2, and any procedure in which image 1 makes its access. `#` stands for a number that gives each row its own variables. */
const rows = [
  ['a#(2) = 1', 'r = a#(2)[1]'],
  ['a# = 0', 'r = a#(9)[1]'],
  ['a#(3:6) = 0', 'r = a#(4)[1]'],
  ['a# = v', 'r = a#(9)[1]'],
  ['a#(2:8) = v(1:7)', 'r = a#(5)[1]'],
  ['v(1:7) = a#(2:8)', 'a#(5)[1] = 1'],
  ['h# = 0', 'r = h#(9)[1]'],
  ['h# = v', 'r = h#(9)[1]'],
  ['v = h#', 'h#(1:9:4)[1] = v(1:3)'],
  ['h#(5) = 1', 'v(1:3) = h#(1:9:4)[1]'],
  ['h#(5) = 1', 'v(1:3) = h#(indices)[1]'],
  ['r = sum(a#)', 'a#(9)[1] = 1'],
  ['w = matmul(m#, large)', 'm#(2, 2)[1] = 1'],
  ['m# = matmul(w, large)', 'r = m#(2, 2)[1]'],
  ['v = cshift(a#, 2)', 'a#(9)[1] = 1'],
  ['v = eoshift(a#, 2)', 'a#(9)[1] = 1'],
  ['print *, pack(a#, v > 5)', 'a#(9)[1] = 1'],
  ['print *, spread(a#, 1, 2)', 'a#(9)[1] = 1'],
  ['print *, reshape(a#, [3, 3])', 'a#(9)[1] = 1'],
  ['print *, maxval(m#, dim=n)', 'm#(2, 2)[1] = 1'],
  ['print *, sum(m#, dim=n)', 'm#(2, 2)[1] = 1'],
  ['print *, maxloc(m#)', 'm#(2, 2)[1] = 1'],
  ['print *, findloc(m#, 1.0)', 'm#(2, 2)[1] = 1'],
  ['call random_number(a#)', 'r = a#(9)[1]'],
  ['call random_number(a#(9))', 'r = a#(9)[1]'],
  ['print *, a#(9)', 'a#(9)[1] = 1'],
  ['print *, a#(1:9:2)', 'a#(9)[1] = 1'],
  ['print *, (a#(i), i = 1, 9)', 'a#(9)[1] = 1'],
  ['read (digits, *) a#(9)', 'r = a#(9)[1]'],
  ['read (digits, *) a#(8:9)', 'r = a#(9)[1]'],
  ['print *, z#', 'z#[1]%im = 1'],
  ["s# = 'abc'", 'text = s#[1](2:2)'],
  ["s# = 'abc'", 'text = s#[1](9:9)'],
  ['s# = text', 'text = s#[1](9:9)'],
  ['s#(1:n) = text', 'text = s#[1](1:1)'],
  ['text = s#', "s#[1](9:9) = 'x'"],
  ['text = s#(2:4)', "s#[1](3:3) = 'x'"],
  ['text = s#(3:3)', "s#[1] = 'abcdefg'"],
  ['print *, s#', "s#[1](9:9) = 'x'"],
  ['print *, trim(s#)', "s#[1](9:9) = 'x'"],
  ["print *, s#//'x'", "s#[1](9:9) = 'x'"],
  ["print *, s# == 'abc'", "s#[1](1:1) = 'x'"],
  ['print *, s# == text', "s#[1](1:1) = 'x'"],
  ['print *, index(s#, text(1:1))', "s#[1](9:9) = 'x'"],
  ['write (s#, *) 1', 'text = s#[1](2:2)'],
  ['read (s#, *, iostat=i) r', "s#[1](1:1) = '1'"],
  ["write (lines#, '(i0)') 1, 2", 'text = lines#(1)[1]'],
  ['b#(2) = 1', 'r = b#(2)[1]'],
  ['c#%fixed = 1', 'r = c#[1]%fixed'],
  ['c#%held(2) = 1', 'r = c#[1]%held(2)'],
  ['c#%held(2) = 1', 'copy = c#[1]'],
  ['copy = c#', 'c#[1]%held(2) = 1'],
  ['on_stack#(2) = 1', 'r = c#[1]%p(2)'],
  ['call clear#(a#)', 'r = a#(9)[1]', 'subroutine clear#(d); real :: d(9); d = 0; end'],
  ['call fill#(a#, v)', 'r = a#(3)[1]', 'subroutine fill#(d, e); real :: d(9), e(9); d(1:3) = e(2:4); end'],
  ['call fill#(a#, v)', 'r = a#(3)[1]', 'subroutine fill#(d, e); real :: d(9), e(9); d = e; end'],
  ['call fill#(v, a#)', 'a#(3)[1] = 1', 'subroutine fill#(d, e); real :: d(9), e(9); d = e; end'],
  ['call fill#(a#(1:9:2))', 'r = a#(9)[1]', 'subroutine fill#(d); real :: d(:); d = 2; end'],
  ['call fill#(s#)', 'text = s#[1]', "subroutine fill#(d); character(*) :: d; d = 'abc'; end"],
  ['call clear#(m#)', 'r = m#(9, 9)[1]', 'subroutine clear#(d); real :: d(1600); d = 0; end'],
  ['call fill#(s#)', 'text = s#[1]', "subroutine fill#(d); character(12) :: d; d = 'abc'; end"],
  ['a# = [1, 2, 3, 4, 5, 6, 7, 8, 9]', 'r = a#(9)[1]'],
  ['a#(2:4) = [1.0, 2.0, 3.0]', 'r = a#(3)[1]'],
  ['h#(2:4) = 0', 'r = h#(3)[1]'],
  ['h#(2:4) = v(1:3)', 'r = h#(3)[1]'],
  ['v(1:3) = h#(2:4)', 'h#(3)[1] = 1'],
  ['v(1:3) = transfer(s#, v)', "s#[1](1:1) = 'x'"],
  ['call define_packed(a#(1:9:2))', 'r = a#(9)[1]'],
  ['atom# = 1', 'call atomic_add(atom#[1], 1)'],
  ['call atomic_define(atom#, 1)', 'i = atom#[1]'],
];

/** These touch other bytes than their partners do. */
const harmless = [
  ['a#(1:9:2) = 1', 'v(1:4) = a#(2:8:2)[1]'],
  ['b#(2) = 1', 'b#(3)[1] = 1'],
  ["s#(1:5) = 'abc'", "s#[1](6:7) = 'de'"],
  ["write (lines#(2:), '(i0)') 1", 'text = lines#(1)[1]'],
  ["write (lines#, '(i0)') 1", 'text = lines#(2)[1]'],
  ['z#%re = 1', 'z#[1]%im = 1'],
  ['r = a#(2)', 'r = a#(2)[1]'],
  ['print *, a#(1:9:2)', 'a#(8)[1] = 1'],
  ['c#%held(1) = 1', 'c#[1]%held(2) = 1'],
  ['call atomic_add(atom#, 1)', 'call atomic_add(atom#[1], 1)'],
  ['if (n > 5) r = a#(2)', 'a#(2)[1] = 1'],
];

const all = [...rows, ...harmless];
const each = (text) => all.map((_, at) => text.replaceAll('#', at));
const head = [
  'program accesses',
  'implicit none',
  'type box; real :: fixed = 0; real, allocatable :: held(:); real, pointer :: p(:); end type',
  'type(box) :: copy',
  "real :: r = 0, v(9) = 1, w(40, 40) = 1, large(40, 40) = 1; character(12) :: text = 'a', digits = '1 2 3'",
  'integer :: i, n, indices(3) = [1, 5, 9]',
  ...each('real :: a#(9)[*], m#(40, 40)[*]; real, allocatable :: h#(:)[:]; complex :: z#[*]; character(12) :: s#[*]'),
  ...each('integer(1) :: b#(4)[*]; type(box) :: c#[*]; integer :: atom#[*]; character(12) :: lines#(2)[*]'),
  'n = num_images() - 1',
  'call race()',
  'contains',
  ...rows.map(([, , procedure = ''], at) => procedure.replaceAll('#', at)),
  'subroutine define_packed(d); real :: d(5); d = 2; end',
  'recursive subroutine race()',
  ...each('real, target :: on_stack#(3)'),
  ...each('allocate (h#(9)[*]); allocate (c#%held(3)); c#%p => on_stack#'),
  'sync all',
];
const body = all.flatMap((row, at) => [
  ...row
    .slice(0, 2)
    .map((statement, side) => `if (this_image() == ${side + 1}) then; ${statement.replaceAll('#', at)}; end if`),
  'call opaque(r, v, w, text, i)',
]);
const source = [
  ...head,
  ...body,
  'sync all',
  'end',
  'end',
  'subroutine opaque(r, v, w, text, i)',
  'real :: v(*), w(*); character(*) :: text',
  'end',
].join('\n');

const linesOf = (at) =>
  [
    rows[at][2] ? head.indexOf(rows[at][2].replaceAll('#', at)) + 1 : head.length + 3 * at + 1,
    head.length + 3 * at + 2,
  ].join();

for (const optimisation of ['-O0', '-O2']) {
  const { status, stderr } = await checked(t, { 'accesses.f90': source }, { flags: [optimisation] });
  const pairs = pairsIn(stderr);
  t.equal(status, 1);
  t.same(
    rows.filter((_, at) => !pairs.includes(linesOf(at))),
    [],
    `${optimisation} misses nothing`,
  );
  t.same(
    pairs.filter((pair) => !rows.some((_, at) => pair === linesOf(at))),
    [],
    `${optimisation} reports nothing else`,
  );
}
