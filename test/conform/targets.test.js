import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { findTarget, loadConfiguration } from '../../dist/harness/targets/index.js';

const folder = t.testdir();
function configured(content) {
  const file = join(folder, 'site.json');
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify({ version: 1, targets: content }));
  return loadConfiguration(file);
}

t.test('a target extends another, and its placeholders are filled', async (t) => {
  const configuration = configured({
    own: { extends: 'opencoarrays-mpich-nolocal', compiler: 'bin/fc', environment: { N: 'n={images}' } },
  });
  const target = findTarget('own', { configuration });
  t.has(target.launch('/a $& {images}/x', 3), {
    command: ['mpiexec.mpich', '-n', '3', '/a $& {images}/x'],
    env: { MPIR_CVAR_NOLOCAL: '1', N: 'n=3' },
  });
  t.has(target.definition, { compiler: join(folder, 'bin/fc'), tried: false });
  t.equal(findTarget('own@gfortran-99', { configuration }).definition.compiler, 'gfortran-99');
});

t.test('a faulty configuration is reported with its place', async (t) => {
  const faults = [
    ['{', /site\.json: .*JSON/],
    ['{"version": 2}', /site\.json: version/],
    [{ own: { extends: 'native', flag: [] } }, /targets\.own: .*"flag"/],
    [{ own: { extends: 'native', flags: '-O3' } }, /targets\.own\.flags: .*array/],
    [{ own: { extends: 'absent' } }, /targets\.own: no earlier toolchain is named "absent"/],
    [{ own: {} }, /"compiler" or "extends"/],
    [{ own: { compiler: 'fc' } }, /must hold \{images\}/],
    [{ own: { compiler: 'fc', launch: ['run', '{images}'] } }, /launch: must hold \{executable\}/],
    [{ own: { compiler: 'fc', launch: ['run', '{image}', '{executable}'] } }, /launch\[1\]: the placeholders are/],
    [{ native: { extends: 'native' } }, /this name is taken/],
    [{ 'a@b': { extends: 'native' } }, /a name has only/],
  ];
  for (const [content, message] of faults) t.throws(() => configured(content), message);
  t.throws(() => loadConfiguration(join(folder, 'absent.json')), /absent\.json/);
});
