// Runs a command in its own process group, and leaves none of the group behind.
import { spawn } from 'node:child_process';
import { UsageError } from '../errors.js';

export interface Run {
  /** Null if a signal ended the command. */
  readonly status: number | null;
  readonly signal: string | null;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd: string;
  readonly seconds: number;
  readonly env?: Readonly<Record<string, string>>;
}

/** A runaway program must not exhaust the harness's memory. */
const mostOutput = 1 << 20;
const runningGroups = new Set<number>();

function endGroup(group: number): void {
  try {
    process.kill(-group, 'SIGKILL');
  } catch {
    // The whole group has ended already.
  }
}

process.on('exit', () => runningGroups.forEach(endGroup));

export function runLimited([command, ...args]: readonly string[], { cwd, seconds, env }: RunOptions): Promise<Run> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    child.on('error', ({ message }) => reject(new UsageError(`cannot run ${command}: ${message}`)));
    const group = child.pid;
    if (group === undefined) return;
    runningGroups.add(group);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        if (output[stream].length < mostOutput) output[stream] += text;
      });
    }
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      endGroup(group);
      // A process that left the group may still hold the pipes.
      child.stdout.destroy();
      child.stderr.destroy();
    }, seconds * 1000);
    child.on('exit', () => endGroup(group));
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      runningGroups.delete(group);
      resolve({ status, signal, timedOut, ...output });
    });
  });
}
