// Intrinsic functions and operators on seeded values, in gfortran and on the reference. CORACLE_SWEEP multiplies them.
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { bothOutcomes, sweep } from './compare.js';

const list = (text) => text.trim().split(/\s*[;\n]\s*/);
const applied = (names, to) => names.split(' ').map((name) => `${name}(${to})`);

// x and y are real, with y not zero; u is in (-1, 1); z and w are complex; i and j are integers; n is a bit position.
const exactReal =
  list(`x + y; x * y; x / y; x**2; sqrt(abs(x)); mod(x, y); modulo(x, y); dim(x, y); sign(x, y); max(x, y, u)
  aint(x); anint(x); fraction(x); exponent(x); spacing(x); rrspacing(x); nearest(x, y); scale(x, n); set_exponent(x, -n)
  real(x, 4); nint(u * 99); floor(u * 99); ceiling(u * 99, 8); real(i, kind(x)); z * w; z / w; conjg(z); abs(x)
  sum(r); product(r, dim=1); maxval(r, dim=2); minloc(r); dot_product(r(:, 1), r(:, 2)); transfer(x, [0])`);
const closeReal = [
  ...applied('sin cos tan atan asinh tanh erf erfc', 'x'),
  ...applied('exp sinh cosh erfc_scaled', 'u * 20'),
  ...applied('asin acos atanh', 'u'),
  ...applied('log log10 erfc_scaled', 'abs(y)'),
  ...applied('sqrt log abs asin acos atan asinh acosh atanh', 'z'),
  ...applied('exp sin cos tan sinh cosh tanh', 'cmplx(u * 9, sin(y), kind(x))'),
  ...list(
    `acosh(1 + abs(x)); atan2(x, y); hypot(x, y); abs(y)**u; y**(n / 4 - 1); z**u; norm2(r); gamma(u * 30 + 0.001)`,
  ),
];
/** Near a zero these are close only in absolute terms. */
const oscillating = [
  ...applied('bessel_j0 bessel_j1 bessel_y0 bessel_y1 log_gamma', 'abs(y)'),
  ...list('bessel_jn(n, u * 60); bessel_yn(n / 2, abs(u) * 60 + 1); bessel_jn(1, 3, u); log_gamma(u * 40 + 0.001)'),
];
const integer =
  list(`iand(i, j); ior(i, j); ieor(i, j); not(i); ibset(i, n); ibclr(i, n); btest(i, n); ibits(i, n / 2, n / 2)
  ishft(i, n - 4); ishftc(i, -n); ishftc(i, n / 2, n + 1); shifta(i, n); shiftl(i, n); shiftr(i, n); dshiftl(i, j, n); dshiftr(i, j, n)
  leadz(i); trailz(i); popcnt(i); poppar(i); maskl(n, kind(i)); maskr(n, kind(i)); merge_bits(i, j, not(i) / 3_K); bge(i, j); blt(i, j)
  i / (2_K + n); mod(i, -7_K); modulo(i, -7_K); modulo(i, 5_K); sign(i / 2_K, j); dim(i / 2_K, j / 2_K); max(i, j); (mod(i, 3_K))**mod(n, 5)`);
// m is a 3 by 2 matrix, and s a string of four characters.
const array =
  list(`sum(m, 2, m > 0); maxloc(m, 1, back=.true.); minloc(m, mask=m > 1); findloc(m, 1, dim=2); count(m > 0, 1)
  cshift(m, m(1, :)); eoshift(m, n - 2, 9, 2); pack(m, m > 0, [1, 2, 3, 4, 5, 6]); unpack([1, 2, 3, 4, 5, 6], m > 0, m); spread(m(1, :), 1, n / 4)
  reshape(m, [2, 4], [7], [2, 1]); matmul(transpose(m), m); iall(m); iany(m, 1); iparity(m, m < 0); parity(m > 0, 2); maxval(m, m > 1)
  index(s, 'a', n > 3); index(s, s(2:n / 4)); scan(s, 'b ', n > 3); verify(s, 'a ', n > 3); adjustl(s); adjustr(s); len_trim(s)
  llt(s, 'ab'); s < 'a'; repeat(trim(s), n / 3); transfer(s, 1_2, 2); max(s, 'b')`);

const printing = (expressions, kind) =>
  expressions.map((expression) => `print *, ${expression.replaceAll('_K', `_${kind}`)}`).join('\n');

/** Each group is a subroutine that reads one case and prints a line for each expression. */
const groups = [
  ...[4, 8].flatMap((kind) => [
    { kind, expressions: exactReal, tolerance: 0 },
    { kind, expressions: closeReal, tolerance: 16 },
    { kind, expressions: oscillating, tolerance: 64, floor: 1 },
  ]),
  ...[1, 2, 4, 8].map((kind) => ({ integerKind: kind, expressions: integer, tolerance: 0 })),
  { expressions: array, tolerance: 0 },
];

const subroutineOf = ({ kind = 8, integerKind = 8, expressions }, number) => `subroutine group${number}
real(${kind}) x, y, u, r(2, 2)
complex(${kind}) z, w
integer(${integerKind}) i, j
integer(8) wide(2)
integer n, m(3, 2)
character(4) s
read *, x, y, u, wide, n, m, s
i = transfer(wide(1), i); j = transfer(wide(2), j)
z = cmplx(x, y, kind(x)); w = cmplx(y, u, kind(x)); r = reshape([x, y, u, 1 - u], [2, 2])
${printing(expressions, integerKind)}
end subroutine`;

const magnitude = fc
  .tuple(fc.integer({ min: -99999, max: 99999 }).filter(Boolean), fc.integer({ min: -8, max: -1 }))
  .map((parts) => parts.join('e'));
const halves = fc.integer({ min: 1, max: 12 }).map((twice) => twice / 2);
const wide = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.constantFrom(0, -1, 1));
const values = fc.tuple(
  fc.oneof(magnitude, halves, fc.constant(0)),
  fc.oneof(magnitude, halves),
  fc.integer({ min: -9999, max: 9999 }).map((digits) => digits / 10000),
  wide,
  wide,
  fc.integer({ min: 0, max: 7 }),
  fc.array(fc.integer({ min: -2, max: 3 }), { minLength: 6, maxLength: 6 }),
  fc.stringMatching(/^'[ab ]{4}'$/),
);

function agree(found = '', expected, { kind, tolerance, floor = 0 }) {
  if (found === expected || tolerance === 0) return found === expected;
  const [mine, theirs] = [found, expected].map((line) => line.match(/[^\s(,)]+/g).map(Number));
  const size = Math.max(floor, ...theirs.map(Math.abs), kind === 4 ? 2 ** -126 : 2 ** -1022);
  return theirs.every((value, at) => Math.abs(mine[at] - value) <= tolerance * size * 2 ** (kind === 4 ? -23 : -52));
}

t.test('functions agree with gfortran', async (t) => {
  const samples = fc
    .sample(values, { seed: 20181128, numRuns: 20 * sweep, unbiased: true })
    .map((sample) => sample.join(' '));
  const calls = groups.map((_, number) => `call group${number}`).join('\n');
  const source = `integer turn\ndo turn = 1, ${samples.length}\n${calls}\nend do\nend\n${groups.map(subroutineOf).join('\n')}`;
  const folder = t.testdir({ compiled: {}, reference: {}, 'functions.f90': source });
  const input = samples.map((sample) => `${sample}\n`.repeat(groups.length)).join('');
  const { expected, found } = bothOutcomes(join(folder, 'functions.f90'), folder, input);

  const lines = samples.flatMap((sample) =>
    groups.flatMap((group) => group.expressions.map((expression) => ({ sample, group, expression }))),
  );
  t.same([expected.lines.length - 1, found.stderr], [lines.length, '']);
  const differences = new Map();
  lines.forEach(({ sample, group, expression }, at) => {
    if (agree(found.lines[at], expected.lines[at], group)) return;
    differences.set(
      `${expression}, kind ${group.kind ?? group.integerKind}`,
      `${found.lines[at]}, not ${expected.lines[at]}, for ${sample}`,
    );
  });
  t.same(
    [...differences].map((entry) => entry.join(': ')),
    [],
  );
});
