// Whole programs, built by the compiler that CORACLE_FC names. Their values follow from the standard's rules.
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { compileNative } from '../../dist/compiler/driver/index.js';
import { project } from '../driver/project.js';

const filesIn = (name) => {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  return readdirSync(folder).map((file) => [file, join(folder, file)]);
};

async function outcome(t, source, level, images) {
  const { cwd, run } = project(t, {});
  const built = await compileNative({ sources: [source], flags: [level], output: 'program', cwd });
  if (built.status !== 0) throw new Error(built.output);
  return run('./program', [], { FOR_COARRAY_NUM_IMAGES: images });
}

t.setTimeout(300_000);
t.jobs = availableParallelism();

// These check their own values.
for (const [name, source] of filesIn('programs')) {
  t.test(name, async (t) => t.match(await outcome(t, source, '-O2', '3'), { status: 0, stderr: /^$/ }));
}

// These give the lines that they print, in any order.
for (const [name, source] of filesIn('outputs')) {
  const field = (key) =>
    [...readFileSync(source, 'utf8').matchAll(RegExp(`^! ${key}: (.*)`, 'gm'))].map((match) => match[1]);
  t.test(name, async (t) => {
    const { status, stdout } = await outcome(t, source, '-O0', field('images')[0]);
    t.equal(status, Number(field('status')[0] ?? 0));
    t.same(
      stdout
        .split('\n')
        .map((line) => line.trimEnd())
        .filter(Boolean)
        .sort(),
      field('out').sort(),
    );
  });
}
