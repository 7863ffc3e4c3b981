// The command line of everything but `coracle fc`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { exitStatuses } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { registerBenchCommands } from './bench-commands.js';
import { registerFuzzCommands } from './fuzz-commands.js';
import { registerProgramCommands } from './program-commands.js';
import { withSourceFlagsWrapped } from './source-options.js';
import { registerSuiteCommands } from './suite-commands.js';

// What follows `--` belongs to the Fortran program.
const separator = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;

const program = new Command('coracle')
  .description('The oracle for Fortran coarrays')
  .configureOutput({
    outputError: (text, write) =>
      write(
        `coracle: ${text
          .replace(/^error: /, '')
          .trim()
          .replaceAll('\n', ' ')}\n`,
      ),
  })
  .addHelpText('after', '\nExample:\n  coracle check heat.f90 -n 3')
  .option('-V, --version', "print Coracle's version")
  .on('option:version', () => {
    console.log(JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version);
    process.exit();
  })
  .exitOverride();
registerProgramCommands(program, process.argv.slice(separator + 1));
program.command('fc').description('compile and link a coarray program on the native runtime');
registerSuiteCommands(program);
registerFuzzCommands(program, process.argv.slice(separator + 1));
registerBenchCommands(program);

export async function runCommand(): Promise<void> {
  try {
    await program.parseAsync(withSourceFlagsWrapped(program, process.argv.slice(0, separator)));
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : exitStatuses.invalid;
  }
}
