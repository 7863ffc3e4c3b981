// Modules and procedures whose source is not given.
import t from 'tap';
import { compile, compileSources } from '../../dist/reference/index.js';
import { checkSource, hostWith, runSource } from '../programs.js';

const errors = (source) =>
  compile(['a.f90'], {}, hostWith({ 'a.f90': source })).diagnostics.map(
    ({ severity, message }) => `${severity}: ${message}`,
  );

/** Each is what comes before the main program, its declarations, a statement that needs something absent, and why. */
const needs = [
  ['', 'use mpi', 'call mpi_init(i)', 'mpi_init comes from the module mpi, whose source is not given'],
  ['', "implicit none\ninclude 'mpif.h'", 'print *, mpi_comm_world', 'mpi_comm_world comes from the module mpi'],
  ['', 'use mpi', 'k = mpi_any_tag', 'mpi_any_tag comes'],
  [
    '',
    'use mpi_f08, only: c => mpi_comm, operator(==)\ntype(c) :: a',
    'print *, a == a',
    /^mpi_comm comes.*needed at a.f90:8$/,
  ],
  ['', 'use mpi\ninteger :: s(mpi_status_size)', 's = 0', 'mpi_status_size comes'],
  [
    '',
    'use hdf5\nimplicit none\ninteger(hid_t) :: id\nnamelist /g/ id',
    'id = 1',
    'hid_t is not declared, so it can only come',
  ],
  ['', 'use hdf5, only: operator(.x.)', 'print *, 1 .x. 2', 'operator(.x.)'],
  [
    'module m\nuse netcdf\nend',
    'use m, only: nf90_close',
    'i = nf90_close(1)',
    'nf90_close comes from the module netcdf',
  ],
  ['module m\nuse mpi\ninteger :: c = mpi_comm_null\nend', 'use m', 'print *, c', 'mpi_comm_null comes'],
  [
    'module m\nuse site\ncontains\nsubroutine s\ncall plot\nend subroutine\nend',
    'use m, only: s',
    'call s',
    'the module site',
  ],
  [
    'subroutine s(k)\nuse mpi\ninteger s2(mpi_status_size)\nif (k > 0) s2 = 0\nend',
    'call s(0)',
    'call s(1)',
    'mpi_status_size',
  ],
  ['', '', 'call dscal(1, 2d0, x, 1)', 'the procedure dscal is not defined in the files given'],
  ['', 'implicit none\ndouble precision ddot', 'print *, ddot(1)', 'the procedure ddot'],
  ['', 'real, external :: snrm2', 'x = snrm2(1)', 'the procedure snrm2'],
  [
    'module m\ninterface\nmodule subroutine s\nend subroutine\nend interface\nend',
    'use m',
    'call s',
    'the procedure s is not',
  ],
  ...['x%c = y%c', 'print *, x', 'k = transfer(x, k)', 'x = t(1, 2)', 'write (*, nml=g)'].map((statement) => [
    'module m\nuse mpi_f08\ntype t\ninteger n\ntype(mpi_comm) c\ninteger :: r = mpi_proc_null\nend type\nend',
    'use m\ntype(t) x, y\nnamelist /g/ x\nx = t(1)\ny = x\nif (y%n /= 1) error stop',
    statement,
    'mpi_comm comes',
  ]),
  ['', '', 'k = idamax(1)', 'the procedure idamax'],
  ['', 'interface\nsubroutine c() bind(c)\nend subroutine\nend interface', 'call c', 'the C procedure c'],
  [
    'module m\ntype t\ncontains\nprocedure :: s\nend type\ninterface\nmodule subroutine s(x, k)\nclass(t) x\nend subroutine\nend interface\nend',
    'use m\nclass(t), allocatable :: x\nallocate (x)',
    'call x%s(1)',
    'the procedure s is not defined',
  ],
];

t.test('it matters only to an execution that reaches it', async (t) => {
  for (const [before, declarations, statement, why] of needs) {
    const program = (reaches) =>
      `${before}\nprogram p\n${declarations}\nprint '(a)', 'before'\nif (num_images() == 1) then\nelse if (${reaches}) then\n${statement}\nend if\nend`;
    t.equal(checkSource(program('.false.'), { images: 2 }).verdict, 'clean', statement);
    const { status, stdout, unsupported } = runSource(program('.true.'), { images: 2 });
    t.match(
      { status, stdout, message: unsupported?.message },
      { status: 3, stdout: /^before/, message: why },
      statement,
    );
  }
});

t.test('a later condition is not reached with the first', async (t) => {
  const source = 'use mpi\nif (this_image() == 1) then\nelse if (mpi_wtime() > 0) then\nend if\nend';
  t.equal(checkSource(source, { images: 1 }).verdict, 'clean');
  t.match(checkSource(source, { images: 2 }), {
    verdict: 'inconclusive',
    reason: /^a.f90:3:10: unsupported: mpi_wtime/,
  });
});

t.test('a module may follow the main program that uses it', async (t) => {
  const source = 'use m\nprint *, c\nend\nmodule m\nuse mpi\ninteger :: c = mpi_comm_null\nend';
  t.equal(runSource(source, { images: 1 }).status, 3);
});

t.test('mistakes are still errors', async (t) => {
  const tools = 'module toolbox\nend\n';
  const inner = 'subroutine s\nuse toolbx\nend\n';
  const mistakes = {
    [`${tools}use toolbx\nend`]: 'no module named toolbx in the files given; did you mean toolbox?',
    [`${tools}${inner}call s\nend`]: 'did you mean toolbox?',
    'module m\nuse iso_fortan_env\nend\nuse m\nend': 'did you mean iso_fortran_env?',
    'use site\nend': '--external-module site',
    'use mpi\nimplicit none\nk = 1\nend': 'k is not declared',
    'module m\nuse hdf5\nprivate\nend\nuse m\nimplicit none\nk = 1\nend': 'k is not declared',
    'use hdf5, only: hid_t\nimplicit none\nk = 1\nend': 'k is not declared',
    'implicit none\nprint *, f(1)\nend': 'f is not declared',
    'real x\nx = 1\nprint *, x(1)\nend': 'x is not an array',
    'print *, a(1:2)\nend': 'a is not declared',
  };
  for (const [source, message] of Object.entries(mistakes)) {
    t.match(errors(source), [new RegExp(`^error: .*${message.replace('?', '\\?')}`)], message);
  }
  t.same(errors(`${tools}${inner}end`), [], 'but not in code that is never reached');
  const host = hostWith({ 'a.f90': 'use site\nend' });
  t.same(compileSources([{ path: 'a.f90', options: {} }], host, ['site']).diagnostics, []);
});
