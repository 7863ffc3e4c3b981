// Seeded edit descriptors and values, edited by gfortran and by the reference. CORACLE_SWEEP multiplies the cases.
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import t from 'tap';
import { bothOutcomes, sweep } from './compare.js';

const driver = fileURLToPath(new URL('drivers/editing.f90', import.meta.url));
const between = (min, max) => fc.integer({ min, max });
const one = fc.constantFrom;
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const maybe = (part) => fc.oneof(fc.constant(''), typeof part === 'string' ? fc.constant(part) : part);

const reals = fc.oneof(
  fc.double(),
  fc.tuple(between(-99999, 99999), between(-12, 12)).map(([digits, power]) => digits * 10 ** power),
  fc.tuple(between(-4000, 4000), between(0, 8)).map(([digits, power]) => digits / 2 ** power),
  fc
    .tuple(between(1, 17), between(-3, 18), one(4, 5, 6))
    .map(([nines, power, last]) => +`.${'9'.repeat(nines)}${last}e${power}`),
  one(0, -0, 1, 0.1, 0.5, 0.05, Infinity, -Infinity, NaN, 1e100, 1e-100),
);
const bitsOf = {
  d: reals.map((x) => new BigInt64Array(new Float64Array([x]).buffer)[0]),
  s: reals.map((x) => new Int32Array(new Float32Array([x]).buffer)[0]),
  i: fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), between(-1000, 1000), fc.constant(0)),
};

const width = fc.oneof(fc.constant(0), between(1, 12), between(8, 30));
const digits = joined('.', between(0, 18));
const exponent = maybe(joined('e', between(1, 4)));
const modes = joined(maybe(one('sp,', 'ss,', 'dc,')), maybe(one('ru,', 'rd,', 'rz,', 'rn,', 'rc,')));
const realEdits = fc.oneof(
  joined(maybe(joined(between(-3, 4), 'p,')), 'f', width, digits),
  joined(maybe(joined(between(-3, 4), 'p,')), one('e', 'es', 'en', 'g'), between(1, 30), digits, exponent),
  joined(maybe('1p,'), 'd', between(1, 30), digits),
  joined(one('es', 'e', 'en', 'g'), '0.', between(1, 17)),
  one('g0', 'z0', 'z20.18', 'b70'),
);
const integerEdits = fc.oneof(
  joined(one('i', 'b', 'o', 'z'), one(0, 9, 12, 25), maybe(joined('.', between(0, 9)))),
  joined('i', width),
  one('g0'),
  joined('g', between(1, 9), '.3'),
);
const writing = (type, edit, bits) =>
  fc.tuple(fc.constant(`w${type}`), joined('(', modes, maybe(one('2x,', "'ab',tl1,", 't4,')), edit, ",'|')"), bits);

const numeral = joined(maybe(one('-', '+', ' ')), between(0, 99999), maybe(one(' ', ' 1')));
const realNumeral = fc.oneof(
  joined(
    numeral,
    maybe(joined('.', maybe(fc.nat()))),
    maybe(joined(one('e', 'D', 'e+', 'E-', '+', '-'), between(0, 30))),
  ),
  one('inf', '-Infinity', 'NaN', '.5', '', '1x', '1.00000005960464477540', '1.00000017881393432617'),
);
const listed = (first, second, start = one(' ', '1*')) =>
  joined(maybe(start), maybe(first), one(' ', ',', ' , ', '/', ',,'), second);
const reading = (type, edit, field) =>
  fc.tuple(fc.constant(`r${type}`), edit === '*' ? one('*') : joined('(', edit, ')'), field);

const cases = fc.oneof(
  ...['d', 's', 'd', 's'].map((type) => writing(type, realEdits, bitsOf[type])),
  ...['d', 's'].map((type) => fc.tuple(one(`w${type}`), one('*'), bitsOf[type])),
  ...['i', 'b'].map((type) => writing(type, integerEdits, bitsOf.i)),
  writing('l', fc.oneof(joined('l', between(1, 5)), one('g0', 'g4.1')), bitsOf.i),
  writing('a', fc.oneof(joined('a', maybe(between(1, 12))), one('g0', 'g4.1')), bitsOf.i),
  ...['d', 's'].map((type) =>
    reading(type, joined(maybe(one('2p,', '-1p,')), one('f', 'e', 'g', 'es'), '30.', between(0, 4)), realNumeral),
  ),
  ...['i', 'b'].map((type) => reading(type, joined(maybe('bz,'), 'i', between(1, 9)), numeral)),
  ...['i', 's'].map((type) => reading(type, joined(one('b', 'o', 'z'), between(1, 8)), joined(fc.nat(), maybe('F')))),
  reading('l', joined('l', maybe(between(1, 8))), one('T', ' .true.', 'f', '.Fx', 'x', '')),
  reading('a', joined(maybe('2x,'), 'a', maybe(between(1, 20))), one('a piece of text that fills the field')),
  reading('d', '*', listed(one('1', '-2.5e3', '.5d0', 'x', '3.'), one('7', '+8', '1.5', ''))),
  reading('a', '*', listed(one('word', "'a, b'", '"it""s"', "'open", '12'), one('1.5', 'inf', ''))),
  reading('l', '*', listed(one('T', '.false.', 'f', '1'), one('127', '-128', '128', ''), one(' '))),
);

/** gfortran finds a real's decade in the real's own precision, so it misplaces one just below a power of ten. */
function isFair([kind, format, bits]) {
  const [value] =
    kind === 'ws'
      ? new Float32Array(Int32Array.of(bits).buffer)
      : kind === 'wd'
        ? new Float64Array(BigInt64Array.of(bits).buffer)
        : [0];
  const nines = kind === 'ws' ? /^-?9\.9{5}/ : /^-?9\.9{13}/;
  // It also drops a plus sign that SP asks for, to fit Inf in.
  return (
    !(/g|en/.test(format) && nines.test(value.toExponential(20))) && !(value === Infinity && /sp.*\D3\./.test(format))
  );
}

/** With no width, the leading zero is optional, and gfortran before 14 leaves out an exponent of zero. */
function agree(format, ...lines) {
  const [found, expected] = lines.map((line) =>
    /[esng]0\./.test(format) ? line.replace(/E\+0(?=\|)|(?<!\d)0(?=[.,])/g, '') : line,
  );
  // Under directed rounding, gfortran's F editing takes a very small number for zero.
  const isLostByGfortran = /r[ud].*f/.test(format) && /^[^1-9]*$/.test(expected) && /^[^1-9]*1\D*$/.test(found);
  // It also finds no room for a negative zero in F0.0, though that has no width to exceed.
  return found === expected || isLostByGfortran || (/f0\.0/.test(format) && expected.includes('*'));
}

t.test('editing agrees with gfortran', async (t) => {
  const samples = fc.sample(cases.filter(isFair), { seed: 20181128, numRuns: 3000 * sweep, unbiased: true });
  const input = samples.map(([kind, format, value]) => `${kind}${format.padEnd(60)}${value}\n`).join('');
  const { expected, found } = bothOutcomes(driver, t.testdir({ compiled: {}, reference: {} }), input);
  t.same([expected.lines.length - 1, found.stderr], [samples.length, '']);
  const differences = samples.flatMap((sample, at) =>
    agree(sample[1], found.lines[at], expected.lines[at])
      ? []
      : [`${sample.join(' ')}: [${found.lines[at]}], not [${expected.lines[at]}]`],
  );
  t.same(differences.slice(0, 60), []);
});
