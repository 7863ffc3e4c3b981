#!/usr/bin/env node
// The `coracle` command. Each command's module is loaded only when it runs, to keep start-up short.
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { loadCommands, loadCompiler } from './bundles.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  const [command, ...args] = process.argv.slice(2);
  // The compiler's arguments must reach it as they are.
  if (command === 'fc') process.exitCode = await (await loadCompiler()).fc(args);
  else if (command === 'help' && args[0] === 'fc') process.exitCode = await (await loadCompiler()).fc(['--help']);
  else await (await loadCommands(command)).runCommand();
} catch (error) {
  if (error instanceof UsageError) {
    process.stderr.write(`coracle: ${error.message}\n`);
    process.exitCode = exitStatuses.invalid;
  } else {
    // Node.js would exit with 1, which reads as a finding against the program or toolchain.
    if (process.env.CORACLE_DEBUG) throw error;
    process.stderr.write(`coracle: internal error: ${String(error)} (CORACLE_DEBUG=1 shows where)\n`);
    process.exitCode = exitStatuses.undecided;
  }
}
