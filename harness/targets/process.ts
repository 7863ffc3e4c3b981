// Runs a command in its own process group, and leaves none of its processes or shared-memory files behind.
import { spawn } from 'node:child_process';
import { decodeText } from '../../reference/bytes.js';
import { UsageError } from '../../platform/errors.js';
import { familyOf, removeIfMadeSince, sharedFileNamedAfter, sharedFilesMappedBy } from './remains.js';

export interface Run {
  /** Null if a signal ended the command. */
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd: string;
  readonly seconds: number;
  readonly env?: Readonly<Record<string, string>>;
  /** A new session would lose the caller's scheduling priority. Its processes are then found by descent alone. */
  readonly sameSession?: boolean;
}

/** A runaway program must not exhaust the harness's memory. */
const mostOutput = 1 << 20;
/** When each running command started, by the id of its first process. */
const running = new Map<number, number>();

function kill(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function abandon(start: number, leader: number): void {
  const family = familyOf(leader);
  const files = family.flatMap(sharedFilesMappedBy);
  [-leader, ...family].forEach(kill);
  for (const file of files) removeIfMadeSince(file, start);
}

// First in line, so that processes end before their folders are removed.
process.prependListener('exit', () => running.forEach(abandon));

export function runLimited(
  [command, ...args]: readonly string[],
  { cwd, seconds, env, sameSession }: RunOptions,
): Promise<Run> {
  return new Promise((resolve, reject) => {
    const start = Date.now();
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: !sameSession,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    child.on('error', ({ message }) => reject(new UsageError(`cannot run ${command}: ${message}`)));
    const group = child.pid;
    if (group === undefined) return;
    running.set(group, start);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('latin1').on('data', (text: string) => {
        if (output[stream].length < mostOutput) output[stream] += text;
      });
    }
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      if (running.has(group)) abandon(start, group);
      // A process that left the group may still hold the pipes.
      child.stdout.destroy();
      child.stderr.destroy();
    }, seconds * 1000);
    child.on('exit', () => {
      running.delete(group);
      kill(-group);
      removeIfMadeSince(sharedFileNamedAfter(group), start);
    });
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      resolve({ status, signal, timedOut, stdout: decodeText(output.stdout), stderr: decodeText(output.stderr) });
    });
  });
}
