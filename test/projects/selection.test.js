// Which files make a program, and with what options, through the API.
import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import t from 'tap';
import { parse, run, UsageError } from '../../dist/harness/api.js';

const module = (name, value, head = '') =>
  `module ${name}\n${head}\ninteger, parameter :: ${name}_value = ${value}\nend module\n`;
const printer = (used, name = 'main') => `program ${name}\nuse ${used}\nprint '(i0)', ${used}_value\nend\n`;
const broken = 'module broken\nthis is no Fortran\nend module\n';

/** What the program prints, and the files that it was made of. */
function built(root, paths = ['.'], options = {}) {
  const { program, diagnostics, files, notes } = parse(
    paths.map((path) => join(root, path)),
    options,
  );
  const printed = program
    ? run(program, { images: 1 }).stdout.trim()
    : diagnostics.map(({ message }) => message).join();
  return { printed, files: files.map((file) => relative(root, file)), notes };
}

t.test('a folder gives the modules, submodules and procedures that its main program needs', async (t) => {
  const root = t.testdir({
    'main.f90': `use, non_intrinsic :: shapes, only: area; use tables
      integer :: outer, total, shadow(2) = 1
      external passed
      common /stock/ n
      total = 0
      if (total == 0) call &
        & bump(total, passed) ! call commented()
      print '(i0,1x,a)', area() + outer(1) + total + n + shadow(1) + inner(), 'call quoted()'
      end`,
    lib: {
      'shapes.f90': 'module shapes\ninterface\ninteger module function area()\nend function\nend interface\nend\n',
      'a_leaf.f90': 'submodule (shapes:trunk) leaf\ncontains\nmodule procedure area\narea = side\nend procedure\nend\n',
      'trunk.f90': 'submodule (shapes) trunk\ninteger, parameter :: side = 1\nend submodule\n',
      'tables.f90': 'module tables\ncontains\ninteger function inner()\ninner = 100000\nend function\nend\n',
      'outer.f': '      INTEGER*4 FUNCTION OUT ER(K)\nC     CALL COMMENTED\n      OUTER = 10*K\n      END\n',
      'bump.f90': 'subroutine bump(k, p)\ncall p(k)\nend\n',
      'passed.f90': 'subroutine passed(k)\nk = k + 100\nend\n',
      'stock.f90': 'block data\ncommon /stock/ n\ndata n /1000/\nend\n',
    },
    unneeded: Object.fromEntries([
      ...['shadow', 'inner', 'commented', 'quoted'].map((name) => [`${name}.f90`, `function ${name}()\n?\nend\n`]),
      ['broken.F90', `#error never\n${broken}`],
      ['template.fypp', module('tables', '${n}$')],
      ['noise.f', Buffer.from([0, 255, 40, 39, 10, 1])],
    ]),
  });
  const { printed, files } = built(root);
  t.equal(printed, '101112 call quoted()');
  t.same(files.toSorted(), [
    ...['a_leaf.f90', 'bump.f90', 'outer.f', 'passed.f90', 'shapes.f90', 'stock.f90', 'tables.f90', 'trunk.f90'].map(
      (name) => `lib/${name}`,
    ),
    'main.f90',
  ]);
  const order = ['lib/shapes.f90', 'lib/trunk.f90', 'lib/a_leaf.f90'];
  t.same(
    files.filter((file) => order.includes(file)),
    order,
    'they can be compiled in their order',
  );
});

t.test('several main programs', async (t) => {
  const root = t.testdir({
    one: { 'main.f90': printer('m'), 'm.f90': module('m', 1) },
    two: { 'main.f90': printer('m'), 'm.f90': module('m', 2), 'tool.f90': printer('m', 'Gauge') },
    build: { 'probe.f90': 'end' },
  });
  t.throws(() => built(root), UsageError);
  t.throws(() => built(root), /3 main programs.*--main \S+one\/main\.f90.*--main \S+two\/main\.f90.*--main gauge/s);
  t.throws(() => built(root, ['.'], { main: 'main' }), /2 main programs are called main/);
  t.throws(() => built(root, ['.'], { main: 'gage' }), /no main program is called gage.*--main gauge/s);
  for (const [main, printed] of Object.entries({ one: '1', 'two/main.f90': '2', GAUGE: '2', tool: '2' })) {
    t.equal(built(root, ['.'], { main }).printed, printed, main);
  }
  t.equal(built(root, ['.', 'one/main.f90']).printed, '1', 'a file that is named');
  t.equal(built(root, ['two/main.f90', 'two/tool.f90', 'one/m.f90'], { main: 'tool' }).printed, '1');
  t.throws(() => built(t.testdir({ 'm.f90': module('m', 1) })), /there is no main program in/);
  t.throws(() => built(t.testdir({ README: '' })), /holds no Fortran source file/);
});

t.test('several definitions', async (t) => {
  const body = (name, value) => `submodule (m) ${name}\ncontains\nmodule procedure f\nf = ${value}\nend\nend\n`;
  const root = t.testdir({
    app: { 'main.f90': printer('m') },
    new: { 'm.f90': module('m', 1) },
    old: { 'm.f90': module('m', 2) },
    copy: { 'm.f90': module('m', 1) },
    build: { 'm.f90': module('m', 3) },
    choice: {
      'main.f90': "use m\nprint '(i0)', f()\nend",
      'm.f90': 'module m\ninterface\nmodule integer function f()\nend\nend interface\nend\n',
      'serial.f90': body('serial', 4),
      'parallel.f90': body('parallel', 5),
    },
  });
  const without = (...paths) => ({ exclude: ['choice', ...paths].map((path) => join(root, path)) });
  t.throws(() => built(root, ['.'], without()), /needs the module m, which 3 files define.*--exclude.*old\/m\.f90/s);
  t.equal(built(root, ['.'], without('old')).printed, '1', 'copies are no choice');
  t.equal(built(root, ['.', 'old/m.f90'], without()).printed, '2');
  t.equal(built(root, ['.'], without('old', 'new', 'copy')).printed, '3', 'a build folder is the last resort');
  t.throws(() => built(root, ['.'], without('olde')), /no file or folder named/);
  t.throws(() => built(root, ['choice']), /procedure f of the module m, which 2 files define/);
  t.equal(built(root, ['choice', 'choice/serial.f90']).printed, '4');
});

t.test('included files, links and encodings', async (t) => {
  const root = t.testdir({
    src: {
      'main.F90': '\ufeffuse m\r\n#include "deep/size.h"\r\ninclude \'body.f90\'\r\nend\r\n',
      'body.f90': "print '(i0)', m_value + k\n",
      'stray.f90': 'k = 1\n',
      'm.f90': Buffer.from(`\ufeff${module('m', 1)}`, 'utf16le'),
    },
    headers: { deep: { 'size.h': 'integer :: k = 2\n' } },
  });
  symlinkSync(root, join(root, 'src/loop'));
  symlinkSync('..', join(root, 'above'));
  symlinkSync('main.F90', join(root, 'src/same.F90'));
  symlinkSync('nowhere', join(root, 'dangling.f90'));
  t.match(built(root), { printed: '3', files: ['src/m.f90', 'src/main.F90'] });
});

t.test('a mistake in a module is reported as itself', async (t) => {
  for (const end of ['end', 'end module']) {
    const text = `module m\ncontains\nsubrotine s\nend subroutine\n${end}\n`;
    t.match(built(t.testdir({ 'main.f90': printer('m'), 'm.f90': text })).printed, /^'subrotine' begins no statement/);
  }
  const shared = t.testdir({ 'main.f90': printer('m'), 'other.f90': module('m', 1) + printer('m', 'other') });
  t.match(built(shared, ['.'], { main: 'main' }).printed, /more than one main program/);
});

t.test('files that are named are all read', async (t) => {
  const root = t.testdir({ 'main.f90': printer('m'), 'm.f90': module('m', 1), 'broken.f90': broken });
  t.match(built(root, ['main.f90', 'm.f90', 'broken.f90']).printed, /begins no statement/);
  t.same(built(root, ['main.f90', 'm.f90', 'm.f90']).files, ['m.f90', 'main.f90']);
});

t.test('fpm.toml', async (t) => {
  const root = t.testdir({
    'fpm.toml': `\ufeffname = "demo"\r
      version = "7"
      library = { source-dir = "lib", include-dir = ["inc"] }
      preprocess.cpp.macros = ["OWN={version}"]
      [dependencies]
      near = { path = "vendor/near", preprocess.cpp.macros = ["ASKED=20"] }
      mpi = "*"
      [[example]]
      name = "show"
      source-dir = "demos"
      main = "d.f90"
      [dev-dependencies]
      tester.git = "https://example.org/tester"`,
    app: { 'main.f90': printer('own') },
    demos: { 'd.f90': printer('far') },
    test: { 'check.f90': printer('tester', 'check') },
    src: { 'own.f90': module('own', -1) },
    lib: { 'own.f90': module('own', 'OWN + near_value + HEADER', 'use near\n#include "far.h"\n#include "own.h"') },
    inc: { 'own.h': '#define HEADER FAR\n' },
    vendor: {
      near: {
        'fpm.toml': 'name = "near"\ndependencies.far.git = "https://example.org/far"',
        src: { 'near.f90': module('near', 'ASKED + far_value', 'use far\n#ifdef OWN\n#error leak\n#endif') },
        app: { 'main.f90': 'end' },
      },
    },
    build: {
      dependencies: {
        far: {
          'fpm.toml': 'name = "far"\nfortran.source-form = "free"',
          src: { 'far.f': module('far', 300) },
          include: { 'far.h': '#define FAR 4000\n' },
        },
      },
    },
  });
  t.match(built(root), {
    printed: '4327',
    notes: [/main program is \S+app\/main\.f90; --main chooses another: show, check/],
  });
  t.equal(built(root, ['fpm.toml'], { main: 'demo', defines: { ASKED: '21' } }).printed, '4328');
  t.equal(built(root, ['fpm.toml'], { main: 'show' }).printed, '300');
  t.match(built(root, ['.'], { main: 'check' }), { printed: /no module named tester/, notes: [/fpm update.* tester/] });
  t.throws(() => built(t.testdir({ 'fpm.toml': 'name = "a"\nb = ' })), /fpm\.toml:2:\d+: /);
  t.throws(() => built(t.testdir({ 'fpm.toml': 'library.source-dir = 3' })), /fpm\.toml: library.*source-dir/);
});

t.test("a dependency from fpm's registry is read in its latest version, or the one that is asked for", async (t) => {
  const version = (value) => ({ 'fpm.toml': 'name = "m"', src: { 'm.f90': module('m', value) } });
  const root = t.testdir({
    'fpm.toml': 'dependencies.m.namespace = "lab"',
    'older.toml': 'dependencies.m = { namespace = "lab", v = "0.9.0" }',
    app: { 'main.f90': printer('m') },
    '.local': { share: { fpm: { dependencies: { lab: { m: { '0.9.0': version(9), '0.10.0': version(10) } } } } } },
  });
  const { HOME } = process.env;
  process.env.HOME = root;
  t.teardown(() => (process.env.HOME = HOME));
  t.same([built(root).printed, built(root, ['older.toml']).printed], ['10', '9']);
});

t.test('compile_commands.json', async (t) => {
  const entry = (file, flags, target) => ({
    directory: '.',
    file: `../${file}`,
    command: `gfortran -O2 ${flags} -c "../${file}" -o CMakeFiles/${target}.dir/x.o`,
  });
  const root = t.testdir({
    'a.f90': printer('m'),
    'b.f90': printer('m'),
    'the m.f90': module('m', 'N + k', "include 'k.inc'"),
    'unlisted.f90': module('m', -1),
    'an inc': { 'k.inc': 'integer, parameter :: k = 10\n' },
    build: {
      'flags.rsp': '-fpp -DN=2',
      'compile_commands.json': JSON.stringify([
        entry('a.f90', '-fbackslash', 'first'),
        entry('the m.f90', '-cpp -D N=1 -I "../an inc"', 'first'),
        { directory: '.', file: '../b.f90', arguments: ['ifx', '-c', '../b.f90'], output: 'second.p/b.o' },
        { ...entry('the m.f90', '', ''), command: "ifx @flags.rsp '-I../an inc' -o second.p/m.o" },
        entry('generated.f90', '', 'first'),
        entry('helper.c', '', 'first'),
      ]),
    },
  });
  t.throws(() => built(root, ['build/compile_commands.json']), /--main first .*--main second /s);
  t.equal(built(root, ['build/compile_commands.json'], { main: 'first' }).printed, '11');
  t.match(built(root, ['.'], { main: 'second' }), {
    printed: '12',
    notes: [
      /taken from \S+compile_commands\.json/,
      /do not exist, such as \S+generated\.f90/,
      /not followed: -fbackslash$/,
    ],
  });
  for (const [text, message] of Object.entries({
    '[{': /c\.json: /,
    '[{"file":"a.f"}]': /"command"/,
    '[]': /no Fortran/,
  })) {
    t.throws(() => built(t.testdir({ 'c.json': text }), ['c.json']), message);
  }
});
