// Runs the examples in the manual. An `sh` block is typed line by line, and each line must exit with 0 or with the
// status in a closing `# exits N`. A block with a file name after its language is first saved as that file.
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { coracle, project } from './driver/project.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*) *(\S*)\n(.*?)^```$/gms)].map(([, language, file, body]) => ({ language, file, body }));

for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = blocksOf(text).filter(({ language, file }) => language === 'sh' || file);
  if (blocks.length === 0) continue;
  t.test(page, async (t) => {
    const { cwd, run } = project(t, { 'bin/coracle': `#!/bin/sh\nexec '${process.execPath}' '${coracle}' "$@"\n` });
    chmodSync(join(cwd, 'bin/coracle'), 0o755);
    cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
    for (const { file, body } of blocks) {
      if (file) {
        mkdirSync(dirname(join(cwd, file)), { recursive: true });
        writeFileSync(join(cwd, file), body);
        continue;
      }
      for (const line of body.split(/(?<!\\)\n/).filter(Boolean)) {
        const { status, stdout, stderr } = run('sh', ['-ec', line], { PATH: `${cwd}/bin:${process.env.PATH}` });
        t.equal(status, Number(/# exits (\d+)$/.exec(line)?.[1] ?? 0), line, { stdout, stderr });
      }
    }
  });
}

t.test('links lead to files', async (t) => {
  for (const page of pages) {
    for (const [, target] of readFileSync(join(root, page), 'utf8').matchAll(
      /\]\((?!https?:)([\w./-]+\.\w+|[A-Z]+)(#[^)]*)?\)/g,
    )) {
      t.ok(existsSync(join(root, dirname(page), target)), `${page}: ${target}`);
    }
  }
});
