// How much longer a build takes with `coracle fc` than with the compiler alone, in CPU time of alternating commands.
// Usage: npx tsx scripts/build-speed.ts [FILES] [ANOTHER_CORACLE_SCRIPT]
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { $ } from 'zx';
import { newScratch } from '../platform/scratch.js';
import { coracleScript, root } from './checkout.js';

const [files = '20', another] = process.argv.slice(2);
const cwd = newScratch();
const parallel = readFileSync(join(root, 'scripts/programs/module_of_150_lines.f90'), 'utf8');
const serial = parallel
  .replace(/\[[^\]]*\]|.*(sync all|call co_).*/g, '')
  .replace(/(this_image|num_images)\(\)/g, 'f%nx');
const fc = (script: string): string[] => [process.execPath, script, 'fc', '-coarray'];
const commands: Record<string, readonly string[]> = {
  gfortran: ['gfortran', '-fcoarray=lib'],
  'coracle fc': fc(coracleScript),
  ...(another && { another: fc(another) }),
};

/** Of this process's children, in clock ticks. */
function childTime(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return Number(fields[13]) + Number(fields[14]);
}

async function timeOf(command: readonly string[]): Promise<number> {
  const before = childTime();
  await $({ cwd })`${command}`;
  return childTime() - before;
}

writeFileSync(join(cwd, 'empty.mjs'), '');
for (const [title, text] of [
  ['with coarrays', parallel],
  ['with nothing to lower', serial],
]) {
  const totals = new Map<string, number>();
  // The first file only fills the caches.
  for (let file = 0; file <= Number(files); file++) {
    writeFileSync(join(cwd, `m${file}.f90`), text.replace('module solver', `module solver_${file}`));
    const compiles = Object.entries(commands).map(
      ([name, command]) => [name, [...command, '-O2', '-c', `m${file}.f90`]] as const,
    );
    for (const [name, command] of [...compiles, ['the start of Node.js', [process.execPath, 'empty.mjs']] as const]) {
      totals.set(name, (totals.get(name) ?? 0) + (await timeOf(command)) * Math.sign(file));
    }
  }
  const ratios = [...totals].map(([name, time]) => `${name} ${(time / (totals.get('gfortran') ?? NaN)).toFixed(2)}`);
  console.log(`${files} files ${title}: ${ratios.join(', ')}`);
}
