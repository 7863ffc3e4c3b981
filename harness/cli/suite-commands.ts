// Registers the commands that work on the conformance suite.
import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type { ConformOptions } from './conform.js';
import { collect, positiveInteger } from './option-values.js';

export function registerSuiteCommands(program: Command): void {
  const suiteCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[filter...]', 'only cases whose name contains one of these')
      .option('--suite <folder>', 'a folder with your own cases/ and golden/');

  suiteCommand('conform', 'run the conformance suite on a toolchain')
    .option('--target <name>', 'what to test; may be repeated (default: native)', collect)
    .option('--standard <year>', 'only cases of Fortran 2008, 2018 or 2023')
    .option('--requirement <id>', 'only cases of this requirement')
    .option('--repeat <count>', 'runs of each case, to find flaky ones', positiveInteger, 1)
    .option('--timeout <seconds>', 'time limit of one run', positiveInteger, 20)
    .option('-j, --jobs <count>', 'cases tried at once', positiveInteger, availableParallelism())
    .option('--json', 'print the results as JSON')
    .action(async (filters: string[], options: ConformOptions) => {
      process.exitCode = await (await import('./conform.js')).conform(filters, options);
    });

  suiteCommand('golden', 'write golden files with the reference').action(
    async (filters: string[], options: { suite?: string }) => {
      process.exitCode = (await import('./golden.js')).golden(filters, options);
    },
  );
}
