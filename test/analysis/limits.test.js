// Past a limit the answer is `unsupported`, with its place, and it comes without the work being done.
import t from 'tap';
import { compile, run } from '../../dist/reference/index.js';
import { hostWith } from '../programs.js';

function outcome(source, images = 1) {
  const host = hostWith({ 'a.f90': source });
  const { program, diagnostics } = compile(['a.f90'], {}, host);
  let printed = '';
  const result = program && run(program, { images, write: (_stream, _image, text) => (printed += text) }, host);
  const problem = diagnostics[0] ?? result.unsupported;
  return problem ? `${problem.span.line} ${problem.severity}: ${problem.message}` : printed.trim();
}

const times = (count, piece, separator = '\n') => Array.from({ length: count }, (_, at) => piece(at)).join(separator);

const refused = {
  'one object': ['real :: a(50000, 50000)\nend', /^1 unsupported: .* in one object/],
  'an array expression': ['real :: a(40000000)\nprint *, sum(a)\nend', /^2 unsupported: .* in one array expression/],
  'a named constant': ['integer, parameter :: a(500000000) = 0\nend', /^1 unsupported: .* a constant of over/],
  'an implied DO': [
    'integer, parameter :: a(*) = [(i, i = 1, 2000000000)]\nend',
    /^1 unsupported: .* a constant of over/,
  ],
  DATA: ['real a(2000000)\ndata a /1.0, 1999999*0.0/\nend', /^2 unsupported: .* DATA for over/],
  'a chain of declarations': [
    `${times(5000, (at) => `parameter (k${at} = k${at + 1})`)}\nparameter (k5000 = 1)\nend`,
    /unsupported: .* so deeply nested/,
  ],
  'nested calls': [
    'call s\ncontains\nrecursive subroutine s\ncall s\nend subroutine\nend',
    /^4 unsupported: .* nested more than/,
  ],
};
for (const [limit, [source, message]] of Object.entries(refused)) t.match(outcome(source), message, limit);

t.match(
  outcome('real :: a(1000000000)\nend', 9),
  /^1 unsupported: with a, the images hold over/,
  'all images together',
);

const reallocating =
  'real, allocatable :: a(:)\ndo i = 1, 70\nallocate (a(8000000))\ndeallocate (a)\nend do\nprint *, i\nend';
t.equal(outcome(reallocating), '71', 'what is deallocated no longer counts');
t.equal(outcome('integer a(2000000)\ndata a /2000000*7/\nprint *, a(5)\nend'), '7', 'one DATA value for a large array');
t.equal(
  outcome(`select case (4999)\ncase (${times(5000, String, ',')})\nprint *, 1\nend select\nend`),
  '1',
  'a long CASE',
);

const extending = (at) => `module m${at}\n${times(at, (used) => `use m${used}`)}
  interface g\nmodule procedure g${at}\nend interface\ncontains
  subroutine g${at}(${times(at + 1, (k) => `i${k}`, ',')})\nprint *, ${at}\nend subroutine\nend module`;
t.equal(
  outcome(`${times(40, extending)}\nuse m39\ncall g(1, 2)\nend`),
  '1',
  'forty modules that each extend a generic',
);
