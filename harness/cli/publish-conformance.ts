// `npm run conformance`: records what is due on each target, then writes CONFORMANCE.md and conformance/.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { collect, positiveInteger } from './option-values.js';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { packageRoot as suite } from '../../platform/package-root.js';
import { exitOnSignals } from '../../platform/scratch.js';
import { writeWhole } from '../stored.js';
import { loadCases } from '../suite/cases.js';
import { applyDeviations, loadDeviations } from '../conform/deviations.js';
import { describeResult } from '../conform/formats/text.js';
import { worstOf } from '../conform/results.js';
import { pagesFolder } from '../conform/published/markdown.js';
import { publishedPages } from '../conform/published/pages.js';
import { recordedDeviations } from '../conform/published/publication.js';
import { readRecords } from '../conform/published/records.js';
import { refresh } from '../conform/published/refresh.js';

interface Flags {
  readonly target?: readonly string[];
  readonly repeat?: number;
  readonly timeout: number;
  readonly jobs: number;
  readonly run: boolean;
}

/** The native runtime must pass this many times running. */
const nativeRepeat = 20;

async function record(target: string, filters: string[], flags: Flags): Promise<void> {
  const deviations = loadDeviations([suite]);
  const count = await refresh(target, {
    ...flags,
    suite,
    cases: loadCases(suite),
    repeat: flags.repeat ?? (target === 'native' ? nativeRepeat : 1),
    again: new Set(filters.length > 0 ? loadCases(suite, { filters }).map(({ name }) => name) : []),
    onCase(results, recorded) {
      const name = results[0].case;
      const worst = worstOf(applyDeviations(recordedDeviations(deviations, target, recorded), name, results));
      if (worst.result !== 'fail') return;
      process.stdout.write(describeResult({ ...results[0], ...worst }, `coracle conform --target ${target} ${name}`));
    },
  });
  console.log(`${target}: ran ${count} cases`);
}

async function publish(filters: string[], flags: Flags): Promise<void> {
  exitOnSignals();
  for (const target of flags.run ? (flags.target ?? readRecords(suite).keys()) : []) {
    try {
      await record(target, filters, flags);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(`${target}: not run: ${error.message}`);
      // Few machines have every recorded toolchain.
      if (flags.target) process.exitCode = exitStatuses.invalid;
    }
  }
  const pages = publishedPages(suite);
  // A target whose record was removed must lose its page.
  rmSync(join(suite, pagesFolder), { recursive: true, force: true });
  for (const [path, text] of pages) writeWhole(join(suite, path), text);
}

export const conformanceCommand = new Command('npm run conformance --')
  .description('Run new and changed cases on each recorded target that is installed, and write CONFORMANCE.md')
  .argument('[filter...]', 'also run again the cases whose name contains one of these; "/" is all')
  .option('--target <name>', 'only this target, recorded or new; may be repeated', collect)
  .option('--repeat <count>', `runs of each case (default: ${nativeRepeat} on native, else 1)`, positiveInteger)
  .option('--timeout <seconds>', 'time limit of one run', positiveInteger, 20)
  .option('-j, --jobs <count>', 'cases tried at once', positiveInteger, availableParallelism())
  .option('--no-run', 'only write the pages')
  .addHelpText('after', '\nExample:\n  npm run conformance -- --target opencoarrays-mpich events/')
  .action(publish);
