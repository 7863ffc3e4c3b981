#!/usr/bin/env node
// The `coracle` command. Each command's module is loaded only when it runs, to keep start-up short.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { exitStatuses, UsageError } from '../../platform/errors.js';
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

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  const [command, ...args] = process.argv.slice(2);
  // The compiler's arguments must reach it as they are.
  if (command === 'fc') process.exitCode = await (await import('./fc.js')).fc(args);
  else if (command === 'help' && args[0] === 'fc') process.exitCode = await (await import('./fc.js')).fc(['--help']);
  else await program.parseAsync(withSourceFlagsWrapped(program, process.argv.slice(0, separator)));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : exitStatuses.invalid;
  else if (error instanceof UsageError) {
    process.stderr.write(`coracle: ${error.message}\n`);
    process.exitCode = exitStatuses.invalid;
  } else {
    // Node.js would exit with 1, which reads as a finding against the program or toolchain.
    if (process.env.CORACLE_DEBUG) throw error;
    process.stderr.write(`coracle: internal error: ${String(error)} (CORACLE_DEBUG=1 shows where)\n`);
    process.exitCode = exitStatuses.undecided;
  }
}
