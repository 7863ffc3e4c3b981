// Each program must print on the reference just what it prints when gfortran has built it.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { nodeHost } from '../../dist/harness/host.js';
import { compile, run } from '../../dist/reference/index.js';

const folder = fileURLToPath(new URL('programs', import.meta.url));

for (const name of readdirSync(folder)) {
  t.test(name, async (t) => {
    const cwd = t.testdir();
    const source = join(folder, name);
    execFileSync('gfortran', ['-w', source, '-o', 'program'], { cwd });
    const expected = execFileSync('./program', { cwd, encoding: 'utf8' });

    const { program, diagnostics } = compile([source], {}, nodeHost);
    t.same(diagnostics, []);
    let printed = '';
    const result = run(program, { images: 1, write: (_stream, _image, text) => (printed += text) }, nodeHost);
    t.same([result.findings, result.unsupported, result.status], [[], undefined, 0]);
    t.same(printed.split('\n'), expected.split('\n'));
  });
}
