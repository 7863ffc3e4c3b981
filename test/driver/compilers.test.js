import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { countImages, project } from './project.js';

/** A compiler that is gfortran, but for what the script does first. */
function withCompiler(t, script) {
  const { cwd, fc } = project(t, { 'count.f90': countImages, other: `#!/bin/sh\n${script}\nexec gfortran "$@"\n` });
  chmodSync(join(cwd, 'other'), 0o755);
  return (args, env) => fc(args, { CORACLE_FC: './other', ...env });
}

t.test('another vendor gets one line', async (t) => {
  const fc = withCompiler(t, '[ "$1" = --version ] && echo "flang version 19" && exit');
  t.match(fc('-coarray count.f90'), {
    status: 2,
    stderr: /^coracle fc: coarrays need gfortran .*"flang version 19".*\n$/,
  });
});

t.test('a gfortran whose calls have changed is told by the probe, whatever its version', async (t) => {
  const future = `[ "$1" = --version ] && echo "GNU Fortran (GCC) 99.1.0" && exit
case "$*" in *probe.f90) gfortran "$@" && sed -i 's/caf_sync_all (/&1, /' dump; exit;; esac`;
  t.match(withCompiler(t, future)('-coarray -coarray-no-bridge count.f90', { CORACLE_CACHE: 'cache' }), {
    status: 2,
    stderr: /^coracle fc: .* no _gfortran_caf_sync_all with 4 arguments.*\n$/,
  });
});

t.test('a crash of the compiler is unsupported, at its place and without the backtrace', async (t) => {
  const crash = `case "$*" in *count.f90*) printf 'count.f90:4:7:\\n\\ninternal compiler error: x\\n0x1234 f\\n' >&2; exit 4;; esac`;
  t.match(withCompiler(t, crash)('-coarray -c count.f90'), {
    status: 3,
    stderr: /error: x\ncount.f90:4:7: unsupported: gfortran crashed .*\n$/,
  });
});
