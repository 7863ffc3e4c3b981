import t from 'tap';
import { parseFile } from '../../dist/reference/syntax/index.js';
import { hostWith } from '../programs.js';

const parse = (file, source, others = {}, options) => parseFile(file, hostWith({ [file]: source, ...others }), options);
const meaning = (...args) => JSON.stringify(parse(...args), (key, value) => (key === 'span' ? undefined : value));
const problems = (...args) =>
  parse(...args).diagnostics.map(
    ({ span, severity, message }) => `${span.line}:${span.column} ${severity}: ${message}`,
  );

t.test('a file means the same however it was saved or continued', async (t) => {
  const clean = "integer n\nprint *, 'a b'\nend\n";
  const variants = {
    'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
    'big-endian, without a mark': Buffer.from(clean, 'utf16le').swap16(),
    'joined files': `\ufeff! one\n\ufeff${clean}`,
    'Control-Z': `${clean}\x1a`,
    'line markers': `# 1 "a.F90"\n${clean}`,
    'no leading ampersands': "integer&\nn\nprint *, 'a &\n    b'\nend\n",
    'an ampersand at the very end': `${clean.trimEnd()} &`,
  };
  for (const [name, source] of Object.entries(variants))
    t.equal(meaning('a.f90', source), meaning('a.f90', clean), name);
  t.same(parse('a.f90', clean).diagnostics, []);
});

t.test('blanks that fixed form has decide between a keyword and a name', async (t) => {
  for (const source of [
    'MODULE PROCEDURES\nEND',
    'TYPE ISLAND\nREAL X\nEND TYPE\nEND',
    'MODULE FUNCTIONS\nEND',
    'SIMPLE FUNCTION F(X)\nEND',
  ]) {
    t.same(parse('a.f90', source).diagnostics, []);
    t.equal(meaning('a.f', source.replace(/^/gm, '      ')), meaning('a.f90', source));
  }
});

t.test('places are those of the file as written', async (t) => {
  t.same(problems('a.f', '      X = 1\n     +  + 2 )\n      END'), ['2:13 error: ")" is not expected here']);
  t.same(problems('a.F90', '#define LONG (1 + 2 + 3)\nx = LONG )\nend'), ['2:10 error: ")" is not expected here']);
  t.same(problems('a.F90', '/* one\n*/ x = )\nend'), ['2:8 error: ")" is not expected here']);
  t.match(problems('a.for', 'program p\nend'), [/^1:1 error: in fixed form, columns 1 to 5/]);
  t.match(problems('a.f', '      CALL S(2HAB)\n      END'), [/^1:14 unsupported: .*Hollerith/]);
  t.match(problems('a.f90', 'x =\u00a01\nend'), [/^1:4 error: this character is not plain ASCII/]);
});

t.test('the preprocessor has what other compilers add to the traditional one', async (t) => {
  const source = `#define HEADER "once.h"
#include HEADER
#include HEADER
#define LOG(name, ...) print *, #name, name ## _2, __VA_ARGS__
LOG(x, 1, & ! why
  & TWICE(2)) ! LOG( and /* mean nothing here
end`;
  const found = meaning('a.F90', source, { 'once.h': '#pragma once\ninteger x' }, { defines: { 'TWICE(n)': '2*n' } });
  t.equal(found, meaning('a.f90', 'integer x\nprint *, "x", x_2, 1, 2*2\nend'));
});

t.test('faults in directives and macros', async (t) => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1} M${n + 1}\n`).join('');
  for (const [source, expected] of [
    ['#define F(a) a\nx = F(1, 2)', /^2:1 error: the macro F takes 1 arguments, not 2/],
    ['#define F(a) a\nx = F(1\nend', /^2:1 error: the arguments of the macro F have no end/],
    ['\n/* open\nend', /^2:1 error: this comment has no/],
    ['#if 1 +\n#endif', /^1:1 error: this condition is not an integer expression/],
    ['#defin X', /^1:1 error: there is no directive #defin/],
    [`${doubling}M0`, /^41:1 unsupported: .* expands so far/],
  ]) {
    t.match(problems('a.F90', source), [expected]);
  }
});
