// Registers the commands that work on the conformance suite and its targets.
import { Option, type Command } from 'commander';
import { formNames } from '../export/forms.js';
import type { ConformFlags } from './conform.js';
import type { ExportFlags } from './export.js';
import type { GoldenFlags } from './golden.js';
import { collect, positiveInteger } from './option-values.js';
import type { TargetsFlags } from './targets.js';

export function registerSuiteCommands(program: Command): void {
  const command = (name: string, description: string, ...examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .option('--config <file>', 'your own targets and case folders (default: coracle.config.json)')
      .addHelpText(
        'after',
        `\nExamples:\n${examples.map((example) => `  coracle ${name} ${example}`.trimEnd()).join('\n')}`,
      );
  const withCases = (base: Command): Command =>
    base
      .argument('[filter...]', 'only cases whose name contains one of these')
      .option('--suite <folder>', 'only the cases/ and golden/ of this folder');
  const withSelection = (base: Command): Command =>
    withCases(base)
      .option('--feature <name>', 'only cases of this feature; may be repeated', collect)
      .option('--standard <year>', 'only cases of Fortran 2008, 2018 or 2023')
      .option('--requirement <id>', 'only cases of this requirement');

  withSelection(
    command(
      'conform',
      'run the conformance suite on a toolchain',
      '--target opencoarrays-openmpi --feature events --repeat 5',
      '--target native@gfortran-16 --target gfortran-shmem --html matrix.html',
    ),
  )
    .option('--target <name>', 'NAME or NAME@COMPILER; may be repeated (default: native)', collect)
    .option('--repeat <count>', 'runs of each case, to find flaky ones (default: 1)', positiveInteger)
    .option('--timeout <seconds>', 'time limit of one run (default: 20)', positiveInteger)
    .option('-j, --jobs <count>', 'cases tried at once (default: one per core)', positiveInteger)
    .option('--no-cache', 'build every case afresh')
    .option('--json', 'print the results as JSON')
    .addOption(new Option('--tap', 'print the results as TAP').conflicts('json'))
    .option('--junit <file>', 'also write JUnit XML')
    .option('--html <file>', 'also write a matrix whose cells open to source and output')
    .action(async (filters: string[], flags: ConformFlags) => {
      process.exitCode = await (await import('./conform.js')).conformCommand(filters, flags);
    });

  withSelection(
    command(
      'export',
      'write the suite for another test runner, to run without Node.js',
      '--format lit --target flang coarray-tests',
      '--format ctest --feature events event-tests',
    ).argument('<folder>', 'a new or empty folder'),
  )
    .addOption(new Option('--format <runner>', 'the test runner').choices(formNames).makeOptionMandatory())
    .option('--target <name>', 'the toolchain that it uses by default', 'gfortran-single')
    .action(async (folder: string, filters: string[], flags: ExportFlags) =>
      (await import('./export.js')).exportCommand(folder, filters, flags),
    );

  command('targets', 'list the targets, and what is installed or missing', '', '--config site.json --json')
    .option('--json', 'print the list as JSON')
    .action(async (flags: TargetsFlags) => (await import('./targets.js')).targetsCommand(flags));

  withCases(command('golden', 'write golden files with the reference', '--suite my-cases sync/')).action(
    async (filters: string[], flags: GoldenFlags) => {
      process.exitCode = (await import('./golden.js')).golden(filters, flags);
    },
  );
}
