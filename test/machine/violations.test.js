import t from 'tap';
import { nodeHost } from '../../dist/harness/host.js';
import { check, compile } from '../../dist/reference/index.js';

/** Checks a program whose lines are separated by `|`. */
function checked(text) {
  const source = new TextEncoder().encode(`${text.replaceAll('|', '\n')}\nend\n`);
  const host = { ...nodeHost, readFile: () => source };
  const { program, diagnostics } = compile(['test.f90'], {}, host);
  if (program === undefined) throw new Error(JSON.stringify(diagnostics));
  return check(program, { images: 2 }, host);
}

// The message, the line that it names, and the program.
const violations = [
  [/a is 4, outside its bounds 1:3/, 3, 'integer a(3)|i = 4|a(i) = 1'],
  [/subscript 2 of a is 0/, 3, 'integer a(3,3)|i = 0|a(:, i:2) = 1'],
  [/stride of zero/, 3, 'integer a(3)|i = 0|a(1:2:i) = 1'],
  [/substring 2:5/, 3, 'character(4) s|i = 5|s(2:i) = "x"'],
  [/a\(2\) is referenced while it is undefined/, 3, 'integer a(2)|a(1) = 1|print *, sum(a)'],
  [/x on image 2 is referenced while it is undefined/, 2, 'integer x[*]|if (this_image() == 1) print *, x[2]'],
  [/x\[3\] names no image/, 3, 'integer x[*]|i = 3|x[i] = 1'],
  [/x\[3,1\] names no image/, 3, 'integer x[2,*]|i = 3|x[i,1] = 1'],
  [/a is used, but is not allocated/, 2, 'integer, allocatable :: a(:)|a(1) = 1'],
  [/not allocated/, 2, 'integer, allocatable :: a(:)|a = 1'],
  [/p is used, but is not associated/, 2, 'integer, pointer :: p => null()|p = 1'],
  [/pointer q was deallocated/, 5, 'integer, pointer :: p, q|allocate (p)|q => p|deallocate (p)|q = 1'],
  [/do not conform/, 4, 'integer a(3)|a = 0|i = 2|a(1:i) = a'],
  [/names one element twice/, 4, 'integer a(3), v(2)|v = 1|a = 0|a(v) = [1, 2]'],
  [/does not fit/, 2, 'i = huge(i)|i = i + 1'],
  [/divided by zero/, 2, 'i = 0|i = 1/i'],
  [/step of zero/, 2, 'k = 0|do i = 1, 2, k|end do'],
  [
    /n is used, but is not present/,
    5,
    'call s|contains|subroutine s(n)|integer, optional :: n|print *, n|end subroutine',
  ],
  [
    /i is referenced while/,
    6,
    'i = 1|call s(i)|contains|subroutine s(n)|integer, intent(out) :: n|n = n + 1|end subroutine',
  ],
  [/DO CONCURRENT defines a\(2\)/, 4, 'integer a(4)|a = 0|do concurrent (i = 2:4)|a(i) = a(i - 1)|end do'],
  [/DO CONCURRENT defines a\(2\)/, 4, 'integer a(4)|a = 0|do concurrent (i = 1:3)|a(i) = a(i + 1)|end do'],
  [/k is referenced while/, 4, 'do concurrent (i = 1:3)|k = i|end do|print *, k'],
];

for (const [message, line, text] of violations) {
  t.test(text, async (t) => {
    const { verdict, findings } = checked(text);
    t.equal(verdict, 'violation');
    t.match(findings[0].message, message);
    t.equal(findings[0].locations[0].line, line);
  });
}

const conforming = [
  'integer a(3)|do concurrent (i = 1:3)|k = 2*i|a(i) = k|end do|if (sum(a) /= 12) error stop',
  'integer a(3)|i = 9|a(i:i - 1) = 1',
  'type t|integer a, b|end type|type(t) x, y|x%a = 1|y = x|if (y%a /= 1) error stop',
  'integer a(2), b(2)|a = [0, 2]|b = 0|where (a /= 0) b = 4/a|if (b(2) /= 2) error stop',
  'integer x(2)[*]|data x /1, 2/|if (x(2)[3 - this_image()] /= 2) error stop',
];

for (const text of conforming) {
  t.test(text, async (t) => t.match(checked(text), { verdict: 'clean', outcomes: [{ status: 0 }] }));
}
