// `check --html` and `playground`, as a user types them. test/browser/ looks at their pages in a browser.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { coracle, servePlayground } from './server.js';

const cwd = t.testdir({
  'input.f90': 'integer :: x[*] = 0\nif (this_image() == 1) read *, x\nif (this_image() == 3) print *, x[1]\nend\n',
  'invalid.f90': 'implicit none\nx = 1 ! <b>\nend\n',
});
const type = (line, input) =>
  spawnSync(process.execPath, [coracle, ...line.split(' ')], { cwd, input, encoding: 'utf8' });
const page = () => readFileSync(join(cwd, 'out.html'), 'utf8');

t.test('each image count has its report, and a replay reads the input again', async (t) => {
  t.match(type('check input.f90 -n 2,3 --html out.html', '7\n'), { status: 1, stdout: 'race: image 1 defines x' });
  t.match(page(), /2 images<\/a>: clean.*3 images<\/a>: race/);
  t.match(page(), 'class="link race');
  for (const [, id] of page().matchAll(/href="#([^"]*)"/g)) t.match(page(), `id="${id}"`, id);
});

t.test('invalid source leaves no older page behind, and no source is overwritten', async (t) => {
  t.equal(type('check invalid.f90 --html out.html').status, 2);
  t.match(page(), /invalid source.*x = 1 ! &#60;b&#62;/s);
  t.match(type('check --html input.f90 invalid.f90'), { status: 2, stderr: 'would overwrite input.f90' });
});

t.test('playground serves its own files on loopback, and names a port that is taken', async (t) => {
  const address = await servePlayground(t);
  t.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  t.match(await (await fetch(address)).text(), '<title>Coracle playground');
  t.match((await fetch(`${address}playground.js`, { method: 'HEAD' })).headers.get('content-type'), 'text/javascript');
  t.equal((await fetch(`${address}..%2fharness/api.js`, { method: 'HEAD' })).status, 404);
  t.match(type(`playground --port ${new URL(address).port}`), { status: 2, stderr: 'is in use; choose another' });
});
