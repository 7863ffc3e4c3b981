import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { coracle, project } from '../driver/project.js';

t.setTimeout(540_000);

const sources = (folder, ...names) =>
  names.map((name) => fileURLToPath(new URL(`../../examples/${folder}/${name}.f90`, import.meta.url)));
const picture = sources('picture', 'pictures', 'jacobi', 'main');
const levels = Array.from({ length: 7 * 5 }, (_, pixel) => (pixel * 89) % 256);
const { cwd, run } = project(t, {
  'raw.pgm': Buffer.concat([Buffer.from('P5\n# seven by five\n7 5\n255\n'), Buffer.from(levels)]),
  'dot.pgm': 'P2 3 2 255\n255 245 255\n255 255 255',
  'short.pgm': 'P5 3 2 255\nabc',
});
const type = (...args) => run(process.execPath, [coracle, ...args]);
const levelsIn = (file) => readFileSync(join(cwd, file), 'utf8').trim().split(/\s+/).slice(4).map(Number);

t.test('the picture is rebuilt exactly, from tiles of uneven sizes', async (t) => {
  t.equal(type('fc', '-coarray', '-O2', ...picture, '-o', 'picture').status, 0);
  const rebuild = (images, ...args) => run('./picture', args, { FOR_COARRAY_NUM_IMAGES: `${images}` });
  for (const [images, split, grid] of [
    [1, '2d', '1 x 1'],
    [3, '1d', '1 x 3'],
    [6, '2d', '3 x 2'],
  ]) {
    writeFileSync(join(cwd, 'rebuilt.pgm'), '');
    t.match(rebuild(images, split, 'raw.pgm'), { status: 0, stdout: `on ${grid} images` });
    t.same(levelsIn('rebuilt.pgm'), levels);
  }
  rebuild(2, '2d', 'dot.pgm');
  t.same(levelsIn('edges.pgm'), [245, 215, 245, 255, 245, 255]);
  t.match(rebuild(1, '1d', 'short.pgm'), { status: 2, stderr: /short.pgm has a missing or wrong level/ });
});

t.test('the reference finds no race in either example', async (t) => {
  t.match(type('check', '-n', '4', ...picture, '--', '2d', 'dot.pgm'), { status: 0, stdout: /clean/ });
  // 4 - 4/3 + 4/5 - 4/7 + 4/9 = 1052/315
  const pi = type('check', '-n', '3', ...sources('pi', 'leibniz', 'main'), '--', '5');
  t.match(pi, { status: 0, stdout: /3\.3396825397[^]*clean/ });
});
