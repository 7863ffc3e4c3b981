// The fast path changes nothing but the speed: the same output in the same order, the same findings, the same steps.
import { readdirSync, readFileSync } from 'node:fs';
import t from 'tap';
import { generate } from '../../dist/harness/fuzz/generator/index.js';
import { run } from '../../dist/reference/index.js';
import { speltFunctions } from '../../dist/reference/machine/fast/elementals.js';
import { Regions } from '../../dist/reference/machine/fast/regions.js';
import { checkSource, compiled } from '../programs.js';
import { numericalProgram } from './numerical.js';

/** `byRule` grows with the steps of the main program that no region took, apart from its output. */
function execute(source, options) {
  const { program, host } = compiled(source);
  const written = [];
  const result = run(program, { images: 2, write: (...piece) => written.push(piece), ...options }, host);
  const { heat } = Regions.of(program.main);
  const byRule = program.main.instructions.reduce((sum, { op }, pc) => sum + (op.startsWith('io-') ? 0 : heat[pc]), 0);
  return { seen: { ...result, written }, byRule };
}

/** Gives the share of the work that was left to the rules. */
function compare(t, name, source, options = {}, fastPath = 'always') {
  const [slow, fast] = ['off', fastPath].map((each) => execute(source, { ...options, fastPath: each }));
  t.strictSame(fast.seen, slow.seen, name);
  return { share: fast.byRule / slow.byRule, rules: slow.seen.findings.map(({ rule }) => rule) };
}

const seeds = (count) => Array.from({ length: Number(process.env.CORACLE_SEEDS ?? count) }, (_, index) => index + 1);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

t.test('seeded numerical programs', async (t) => {
  const results = seeds(24).map((seed) =>
    compare(t, `seed ${seed}`, numericalProgram(seed), { allow: seed % 4 === 0 ? ['overflow', 'undefined'] : [] }),
  );
  t.ok(median(results.map(({ share }) => share)) < 0.7, 'regions do much of the work');
  const rules = new Set(results.flatMap(({ rules }) => rules));
  for (const rule of ['race', 'undefined', 'bounds', 'overflow', 'concurrent'])
    t.ok(rules.has(rule), `some break the rule ${rule}`);
});

t.test('generated coarray programs are checked alike', async (t) => {
  for (const seed of seeds(12)) {
    const { source } = generate(22, seed, ['files']);
    const [slow, fast] = ['off', 'always'].map((fastPath) => checkSource(source, { images: 2, fastPath }));
    t.strictSame(fast, slow, `program ${seed}`);
  }
});

t.test('the programs that test the rules', async (t) => {
  const folder = new URL('programs/', import.meta.url);
  for (const name of readdirSync(folder)) compare(t, name, readFileSync(new URL(name, folder), 'utf8'), { images: 1 });
});

t.test('turns end in the same places, also within a call', async (t) => {
  const source = `real(8) :: a(300)[*], seen
    a = 0
    sync all
    do i = 1, 400
      call bump(a(2:), i)
      if (mod(i, 20) == 0) then
        seen = a(300)[3 - this_image()]
        print *, seen
      end if
      seen = inner(i)
    end do
  contains
    subroutine bump(x, by)
      real(8) :: x(:)
      integer :: by
      do j = 1, size(x)
        x(j) = x(j) + by
      end do
    end subroutine
    real(8) function inner(n)
      integer :: k
      real(8) :: parts(3)
      parts = 0
      do k = 1, n
        parts(1 + mod(k, 3)) = parts(1 + mod(k, 3)) + k
      end do
      inner = sum(parts)
    end function
  end`;
  for (const fastPath of ['hot', 'always']) t.match(compare(t, fastPath, source, {}, fastPath).rules, ['race']);
});

const edges = {
  'integer(1)': '-128, -127, -1, 0, 1, 3, 127',
  'integer(4)': '-huge(0) - 1, -46341, -7, -1, 0, 1, 2, 31, 46341, huge(0)',
  'integer(8)': '-huge(0_8) - 1, -3037000500_8, -7, -1, 0, 1, 2, 63, 2_8**31, 2_8**53 + 1, huge(0_8)',
  'real(4)': 'nan, inf, -inf, -huge(0.), -2.5, -0., 0, tiny(0.), 0.1, 0.5, 1, 3, 2.**31',
  'real(8)': 'nan, inf, -inf, -huge(0d0), -2.5, -0., 0, tiny(0d0), 0.1d0, 0.5, 1, 3, 2d0**31 - 0.5, 2d0**63',
  'complex(4)': 'nan, (0., 0.), (-0., 1.), (0.1, -0.), (3., -0.7), cmplx(inf, 1.), (1e30, 1e30)',
  'complex(8)': 'nan, (0., 0.), (-0., 1.), (0.1d0, -0.), (3., -0.7d0), cmplx(inf, 1.), (1d300, 1d300)',
};

const ofAll =
  'a+b a-b a*b -a a**0 a**2 a**5 a==b a/=b abs(a) int(a,1) int(a) int(a,8) real(a,4) dble(a) cmplx(a) dcmplx(a)';
const ofOrdered = `${ofAll} a<b a<=b a>b a>=b max(a,b) min(a,b,a) sign(a,b) cmplx(a,b,8) merge(a,b,a<b)`;
const dividing = 'a/b mod(a,b) modulo(a,b)';
const operations = {
  integer: `${ofOrdered} ${dividing} a/2 a/4_1 mod(a,int(16,kind(a))) modulo(a,int(7,kind(a))) float(a) iand(a,b) ior(a,b) ieor(a,b) not(a) ishft(a,-3) ishft(a,0) shiftl(a,7) shiftr(a,1)`,
  real: `${ofOrdered} ${dividing} a**b sngl(a) floor(a) ceiling(a) nint(a) atan2(a,b) ${'sqrt exp log log10 sin cos tan asin acos tanh'.replace(/\w+/g, '$&(a)')}`,
  complex: `${ofAll} a/b aimag(a) conjg(a) sqrt(a)`,
};

t.test('each operation that is spelt out gives what the library gives', async (t) => {
  for (const name of speltFunctions) t.match(Object.values(operations).join(' '), ` ${name}(`, `${name} is tried`);
  for (const [type, values] of Object.entries(edges)) {
    const statement = (operation) => {
      let guard = dividing.includes(operation) && !type.startsWith('complex') ? 'b /= 0' : '.true.';
      if (/int|floor|ceiling/.test(operation)) guard = 'abs(cmplx(a, kind=8)) < inf';
      return `if (${guard}) then\nassociate (r => ${operation})\nprint *, r\nend associate\nend if`;
    };
    const source = `use ieee_arithmetic
      ${type}, allocatable :: values(:)
      ${type} :: a, b
      real :: nan, inf
      nan = ieee_value(nan, ieee_quiet_nan)
      inf = ieee_value(inf, ieee_positive_inf)
      values = [${type} :: ${values}]
      do i = 1, size(values)
        do j = 1, size(values)
          a = values(i)
          b = values(j)
          ${operations[type.split('(')[0]].split(' ').map(statement).join('\n')}
        end do
      end do
    end`;
    const { share, rules } = compare(t, type, source, { images: 1, allow: ['overflow'] });
    t.ok(share < 0.25 && rules.length === 0, `${type} runs to its end, in regions`);
  }
});
