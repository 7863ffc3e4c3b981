// A configuration is plain data: copied at any step, it goes on by itself to the same result.
import t from 'tap';
import { isReady } from '../../dist/reference/machine/parallel/rules.js';
import { initialConfiguration } from '../../dist/reference/machine/start.js';
import { copyConfiguration } from '../../dist/reference/machine/state/copy.js';
import { isProgramText } from '../../dist/reference/machine/state/deep-copy.js';
import { step } from '../../dist/reference/machine/step.js';
import { compiled } from '../programs.js';

// Images meet inside everything that suspends a statement: an I/O list, an elemental call, a finaliser and so on.
const source = `module parts
  use iso_fortran_env
  type leaf
    integer :: n = 0
  contains
    procedure :: give
    generic :: assignment(=) => give
    final :: drop
  end type
  type tree
    type(leaf), allocatable :: leaves(:)
  end type
  type(event_type) :: bell[*]
  type(lock_type) :: door[*]
  integer :: total[*] = 0, dropped = 0
contains
  impure elemental subroutine give(to, from)
    class(leaf), intent(inout) :: to
    type(leaf), intent(in) :: from
    to%n = summed(from%n)
  end subroutine
  impure elemental subroutine drop(it)
    type(leaf), intent(inout) :: it
    dropped = dropped + it%n
  end subroutine
  impure elemental integer function summed(n)
    integer, value :: n
    call co_sum(n)
    summed = n
  end function
  subroutine last(a)
    integer :: a(2, *)
    print '(i0)', a(1, 2)
  end subroutine
end module
use parts
type(tree), allocatable :: a, b
type(team_type) :: half
integer(int64), allocatable :: wide(:)[:]
integer :: me, v(3), i
character(8) :: text
me = this_image()
forall (i = 1:3) v(i) = i*me
print '(a, 3i3, a)', 'sums', summed(v), '.'
call last(v)
allocate (a, b, wide(2)[*])
allocate (a%leaves(2))
a%leaves%n = [me, 5]
b = a
wide = 2_int64**40 + me
lock (door[1]); total[1] = total[1] + me; unlock (door[1])
event post (bell[3 - me]); event wait (bell)
write (text, '(2i4)') summed(b%leaves%n)
deallocate (a, b)
do concurrent (i = 1:3)
  v(i) = -i
end do
form team (me, half)
change team (half)
  sync images (*)
end team
sync all
print '(a, *(1x, i0))', text, dropped, total[1], wide(1)[3 - me], sum(v)
end`;

const { program, host } = compiled(source);
let printed;
const write = (_, image, text) => (printed[image - 1] += text);

/** Each image that can takes one step. */
function round({ images }) {
  const movers = images.filter((image) => image.status === 'active' && isReady(image));
  for (const image of movers) if (isReady(image)) step(image);
  return movers.length > 0;
}

function whatIsNotData(root) {
  const plain = [Object, Array, Map, Set].map(({ prototype }) => prototype);
  const seen = new Set([root]);
  for (const value of seen) {
    if (typeof value === 'function') return value;
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || isProgramText(value)) continue;
    if (!plain.includes(Object.getPrototypeOf(value))) return value;
    const fields = Object.entries(value).filter(([name]) => name !== 'engine' && name !== 'outside');
    const parts = value instanceof Map || value instanceof Set ? [...value].flat() : fields.map(([, part]) => part);
    for (const part of parts) seen.add(part);
  }
  return undefined;
}

printed = ['', ''];
const original = initialConfiguration(program, {
  images: 2,
  outside: { host, write },
  listener: { report: t.fail, reserve() {} },
});
const copies = [];
do copies.push({ configuration: copyConfiguration(original), printed: [...printed] });
while (round(original));

const expected = [
  'sums  3  6  9.\n3\n   6  20 19 3 1099511627778 -6\n',
  'sums  3  6  9.\n6\n   6  20 20 3 1099511627777 -6\n',
];
t.same(printed, expected, 'the original is not disturbed by being copied');
t.same(copies.map(({ configuration }) => whatIsNotData(configuration)).filter(Boolean), [], 'it is all data');
const results = copies.map((copy) => {
  printed = copy.printed;
  while (round(copy.configuration));
  return printed;
});
t.same(
  [...new Set(results.map(String))],
  [String(expected)],
  `${copies.length} copies go on after the original has ended`,
);
