// Each program must print, and leave on the disk, just what it does when gfortran has built it.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { bothOutcomes } from './compare.js';

const folder = fileURLToPath(new URL('programs', import.meta.url));
const input = '1, 2\n3 rest\r\nsecond line\nno newline';

for (const name of readdirSync(folder)) {
  t.test(name, async (t) => {
    const { expected, found } = bothOutcomes(join(folder, name), t.testdir({ compiled: {}, reference: {} }), input);
    t.equal(expected.status, 0);
    t.strictSame(found, expected);
  });
}
