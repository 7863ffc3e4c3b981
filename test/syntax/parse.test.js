import t from 'tap';
import { parseFile } from '../../dist/reference/syntax/index.js';
import { hostWith } from '../programs.js';

const parse = (source, file = 'a.f90', others = {}, options) =>
  parseFile(file, hostWith({ [file]: source, ...others }), options);
const bodyOf = (...args) => parse(...args).units[0].sections[0].body;
const withoutSpans = (tree) => JSON.stringify(tree, (key, value) => (key === 'span' ? undefined : value));
const problems = (...args) =>
  parse(...args).diagnostics.map(
    ({ span, severity, message }) => `${span.line}:${span.column} ${severity}: ${message}`,
  );

function bracketed(node) {
  if (node.kind === 'binary') return `(${bracketed(node.left)}${node.operator}${bracketed(node.right)})`;
  return node.kind === 'unary' ? `(${node.operator}${bracketed(node.operand)})` : (node.name ?? node.text);
}

t.test('operators bind as in table 10.1', async (t) => {
  for (const [source, expected] of [
    ['-a**b**c', '(-(a**(b**c)))'],
    ['-a*b+c', '((-(a*b))+c)'],
    ['a-b-c', '((a-b)-c)'],
    ['.not.a==b.and.c.or.d.eqv.e', '((((.not.(a==b)).and.c).or.d).eqv.e)'],
    ['1.eq.2.and.1.e3<2.', '((1==2).and.(1.e3<2.))'],
  ]) {
    t.equal(bracketed(bodyOf(`x = ${source}\nend`)[0].value), expected);
  }
});

t.test('no word is reserved', async (t) => {
  const body = bodyOf(`integer function, if(2), end
    if(1) = 2; end = 3; sync = all; do = 1
    if (then) then = else
    if (if(1) > 0) then
    end if
    end`);
  t.same(
    body.map(({ kind, guarded }) => guarded?.target.name ?? kind),
    ['declaration', 'assignment', 'assignment', 'assignment', 'assignment', 'then', 'construct'],
  );
});

t.test('a file means the same however it was saved', async (t) => {
  const clean = "program p\n  print *, 'a!b', 12\nend program p\n";
  const variants = {
    CRLF: clean.replaceAll('\n', '\r\n'),
    'byte-order mark': `\ufeff${clean}`,
    'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'Latin-1 comment': Buffer.from(`! caf\u00e9\n${clean}`, 'latin1'),
    'tabs, capitals, no last newline': "PROGRAM P\n\tPRINT *, 'a!b', 12\nENDPROGRAM P",
    continuations: "program p; print *, 'a!&\n ! why\n &b', 1& ! split\n&2\nend program p\n",
  };
  for (const [name, source] of Object.entries(variants)) {
    t.equal(withoutSpans(parse(source)), withoutSpans(parse(clean)), name);
  }
});

t.test('INCLUDE and the preprocessor', async (t) => {
  const source = `#define TWICE(v) (2*v)
#if defined(BIG) && BIG > 1
x = TWICE(BIG)
#else
x = 0
#endif
include 'more.inc'
end`;
  const body = bodyOf(source, 'a.F90', { 'lib/more.inc': '\ny = 1' }, { defines: { BIG: '3' }, includeDirs: ['lib'] });
  t.equal(bracketed(body[0].value.operand), '(2*3)');
  t.match(body[1].span, { file: 'lib/more.inc', line: 2 });
  t.same(problems("include 'a.f90'"), ['1:1 error: a.f90 includes itself']);
  t.same(problems('#if 1\nend', 'a.F90'), ['1:1 error: this conditional has no #endif']);
});

t.test('problems have a place and a plain message', async (t) => {
  t.same(problems("x = 1 +\nprint *, 'open\nsink all\nend"), [
    '1:7 error: the statement ends too soon',
    '2:10 error: this string is not closed',
    "3:1 error: 'sink' begins no statement, and this is not an assignment",
  ]);
  t.same(problems('real :: row()\nend'), ['1:12 error: bounds are needed here']);
  t.same(problems('do\nend if\nend'), ['2:1 error: END DO is expected here, for the DO on line 1']);
  t.match(problems(`x = ${'('.repeat(5000)}1${')'.repeat(5000)}\nend`), [/unsupported: .* nested/]);
});
