// Prints how many cache lines move on the critical path of a barrier and of a small sum, by the size of the team.
// Usage: npx tsx scripts/critical-path.ts
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { exitOnSignals, newScratch } from '../platform/scratch.js';
import { root } from './checkout.js';

const sizes = [4, 8, 16, 64, 256, 1024];
const watched = ['meet.c', 'tree.c', 'fold.c', 'collectives.c'];
const [core, folder] = [join(root, 'runtime/core'), newScratch()];
exitOnSignals();

const run = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8' });

function build(name: string, ...defines: string[]): string {
  const flags = [
    '-std=c11',
    '-O2',
    '-D_GNU_SOURCE',
    '-Wall',
    '-Wextra',
    '-Werror',
    '-I',
    join(root, 'runtime'),
    ...defines,
  ];
  const hooks = ['-fsanitize=thread', '-Wno-tsan', '--param=tsan-instrument-func-entry-exit=0'];
  run('cc', ...flags, ...hooks, '-c', ...watched.map((file) => join(core, file)));
  const others = readdirSync(core).filter((file) => file.endsWith('.c') && !watched.includes(file));
  const inputs = [...watched.map((file) => file.replace(/c$/, 'o')), ...others.map((file) => join(core, file))];
  run('cc', ...flags, join(root, 'scripts/programs/critical_path.c'), ...inputs, '-Wl,--wrap=wait_more', '-o', name);
  return join(folder, name);
}

const [shipped, flat] = [build('shipped'), build('flat', `-DLARGEST_FLAT_TEAM=${Math.max(...sizes)}`)];
console.log('| Images | SYNC ALL | CO_SUM | SYNC ALL without the tree | CO_SUM without the tree |');
console.log('| --: | --: | --: | --: | --: |');
const rows = sizes.map((size) => [
  size,
  ...[shipped, flat].flatMap((program) => run(program, `${size}`).split(' ').map(Number)),
]);
for (const row of rows) console.log(`| ${row.map(Math.round).join(' | ')} |`);
// With logarithmic growth, each step of four times the images adds the same; with linear growth, four times as much.
const [small, middle, large] = rows.slice(-3);
const isLogarithmic = [1, 2].every((column) => large[column] - middle[column] < 2 * (middle[column] - small[column]));
process.exitCode = isLogarithmic ? 0 : 1;
