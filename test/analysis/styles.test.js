// Whole programs in differing styles. Each prints one line, which is the same for any number of images.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { checkSource } from '../programs.js';

const binomials = [1, 10, 45, 120, 210, 252, 210, 120, 45, 10, 1];
const expected = {
  // Five steps spread the spike of 16 over the binomial coefficients of order ten.
  object_oriented: binomials.reduce((sum, each) => sum + ((16 * each) / 1024) ** 2, 0).toFixed(6),
  legacy: `FOUR ARCTAN  =  ${Math.PI.toFixed(8)}`,
  task_farm: `total ${1 + 2 * (1 + 4) + 3}`,
};

for (const [name, line] of Object.entries(expected)) {
  const source = readFileSync(new URL(`styles/${name}.f90`, import.meta.url), 'utf8');
  for (const images of [1, 3]) {
    const { verdict, findings, outcomes } = checkSource(source, { images });
    const printed = outcomes.map(({ stdout }) => stdout.flat().join().trim());
    t.same([verdict, findings, printed], ['clean', [], [line]], `${name} on ${images}`);
  }
}
