// A user's folder, with a toolchain of its own: a "compiler" that makes a shell script of a case's `!sh` lines.
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { writeGolden } from '../../dist/harness/suite/golden.js';

const compiler = `#!/bin/sh
[ "$1" = --version ] && { echo 'Toy Fortran (Packager 1.0) 7.1'; exit; }
echo "$1" >> "$(dirname "$0")/builds"
case $1 in
*/trivial.f90) script='echo $IMAGES' ;;
*) script=$(sed -n 's/^end !sh //p' "$1") ;;
esac
printf '#!/bin/sh\\n%s\\n' "$script" > "$3"
chmod +x "$3"
`;

/** `scripts` maps "feature/behaviour" to what the case does when run. Each is expected to print "done". */
export function makeSite(t, scripts, targets = {}) {
  const toy = { compiler: './toy fc', environment: { IMAGES: '{images}' }, cache: true };
  const folder = t.testdir({
    'toy fc': compiler,
    'coracle.config.json': JSON.stringify({ version: 1, suites: ['.'], targets: { toy, ...targets } }),
    golden: { deviations: {} },
  });
  chmodSync(join(folder, 'toy fc'), 0o755);
  process.env.CORACLE_CACHE = join(folder, 'cache');
  const writeCase = (name, script) => {
    mkdirSync(join(folder, 'cases', name, '..'), { recursive: true });
    const header = `! standard: 2008\n! requires: own.${name.split('/')[1]}\n! images: 2\n`;
    writeFileSync(join(folder, 'cases', `${name}.f90`), `${header}end !sh ${script}\n`);
    writeGolden(loadCases(folder, { filters: [name] })[0], { 2: [{ status: 0, stdout: [['done'], []] }] });
  };
  for (const [name, script] of Object.entries(scripts)) writeCase(name, script);
  return {
    folder,
    config: join(folder, 'coracle.config.json'),
    writeCase,
    writeDeviations: (file) => writeFileSync(join(folder, 'golden', 'deviations', 'toy.json'), JSON.stringify(file)),
    builds: () => readFileSync(join(folder, 'builds'), 'utf8').match(/\/cases\//g).length,
  };
}
