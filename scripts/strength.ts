// Measures the suite: plants each fault in a copy of the runtime, and looks for a case that then fails.
import { join } from 'node:path';
import { Command } from 'commander';
import { positiveInteger } from '../harness/cli/option-values.js';
import { exitOnSignals, newScratch } from '../platform/scratch.js';
import { faults } from './strength/faults.js';
import { firstFuzzCatch } from './strength/fuzz-hunt.js';
import { firstCatch } from './strength/hunt.js';

const command = new Command('npm run strength --')
  .description('Count the planted runtime faults that the suite catches. The status is 1 if it misses one.')
  .argument('[filter...]', 'plant only the faults whose names contain one of these')
  .option('--fuzz <count>', 'try this many generated programs instead of the cases', positiveInteger)
  .addHelpText('after', '\nExample:\n  npm run strength -- barrier')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();
const filters = command.args;
const { fuzz } = command.opts<{ fuzz?: number }>();
const unmatched = filters.find((filter) => !faults.some(({ name }) => name.includes(filter)));
if (unmatched !== undefined) command.error(`no fault has "${unmatched}" in its name`);
const selected = faults.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));

const scratch = newScratch();
exitOnSignals();
// Faulty runtimes are of no use afterwards.
process.env.CORACLE_CACHE = join(scratch, 'cache');

const width = Math.max(...selected.map(({ name }) => name.length));
let caught = 0;
for (const fault of selected) {
  const evidence = await (fuzz ? firstFuzzCatch(fault, scratch, fuzz) : firstCatch(fault, scratch));
  if (evidence) caught++;
  console.log(`${evidence ? 'caught' : 'MISSED'}  ${fault.name.padEnd(width)}  ${evidence ?? ''}`.trimEnd());
}
console.log(`The ${fuzz ? 'fuzzer' : 'suite'} catches ${caught} of ${selected.length} faults.`);
process.exitCode = caught === selected.length ? 0 : 1;
