// The shell commands of a user's program. `run` executes them; a search would repeat them, so it skips them.
import { spawn, spawnSync } from 'node:child_process';
import { signalStatus } from '../../platform/errors.js';
import type { Host } from '../../reference/host.js';
import { counted, printable } from '../text.js';

const mostCommandsShown = 5;
const cannotExecute = 126;

export function runShellCommand(command: string, waits: boolean): number {
  // Node.js refuses what a shell takes for an empty command, or for the end of one.
  const line = command.split('\0')[0] || ':';
  if (waits) {
    const { status, signal, error } = spawnSync(line, { shell: true, stdio: 'inherit' });
    return error ? cannotExecute : (status ?? signalStatus(signal));
  }
  spawn(line, { shell: true, stdio: 'inherit' })
    .on('error', () => undefined)
    .unref();
  return 0;
}

/** Adds to the result the commands that the work asked its host to run, if there were any. */
export function skippingCommands<Result extends object>(
  host: Host,
  work: (host: Host) => Result,
): Result & { skippedCommands?: readonly string[] } {
  const skipped = new Set<string>();
  const result = work({ ...host, runCommand: (command) => (skipped.add(command), 'skipped') });
  return skipped.size > 0 ? { ...result, skippedCommands: [...skipped] } : result;
}

export function describeSkipped(commands: readonly string[] = []): string {
  const notes = commands.slice(0, mostCommandsShown).map((command) => `the command \`${printable(command)}\``);
  if (commands.length > notes.length) notes.push(counted(commands.length - notes.length, 'more command'));
  return notes.map((what) => `note: check skipped ${what}, and went on as if after success\n`).join('');
}
