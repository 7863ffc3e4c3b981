// Runs a coarray executable as a process group of its own, so that anything it leaves behind can be found.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface GroupResult {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly hung: boolean;
  readonly leftovers: number[];
}

export interface GroupOptions {
  readonly images: number | string;
  readonly args?: readonly string[];
  readonly env?: Record<string, string>;
  readonly input?: string;
  /** Called once every image has printed "pid N". */
  readonly onReady?: (images: number[], supervisor: number) => void | Promise<void>;
}

const timeLimit = 90_000;

function isLiveMember(pid: string, group: number): boolean {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [state, , processGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state !== 'Z' && state !== 'X' && Number(processGroup) === group;
  } catch {
    return false;
  }
}

/** A process closes its pipes a moment before it is gone, so this looks more than once. */
async function leftoversOf(group: number): Promise<number[]> {
  for (let attempt = 0; ; attempt++) {
    const members = readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && isLiveMember(pid, group));
    if (members.length === 0 || attempt === 100) return members.map(Number);
    await sleep(20);
  }
}

export async function runGroup(executable: string, options: GroupOptions): Promise<GroupResult> {
  const env = { ...process.env, FOR_COARRAY_NUM_IMAGES: String(options.images), ...options.env };
  const child = spawn(executable, options.args ?? [], { env, detached: true });
  await once(child, 'spawn');
  const group = child.pid as number;
  let [stdout, stderr, hung, onReady] = ['', '', false, options.onReady];
  child.stdin.on('error', () => undefined).end(options.input);
  child.stderr.on('data', (text: Buffer) => (stderr += text.toString()));
  child.stdout.on('data', (text: Buffer) => {
    stdout += text.toString();
    if (!onReady) return;
    const pids = [...stdout.matchAll(/^pid (\d+)\n/gm)].map((match) => Number(match[1]));
    if (pids.length < Number(options.images)) return;
    void onReady(pids, group);
    onReady = undefined;
  });
  const killGroup = (): boolean => process.kill(-group, 'SIGKILL');
  process.once('exit', killGroup);
  const timer = setTimeout(() => {
    hung = true;
    killGroup();
  }, timeLimit);
  const [status, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  clearTimeout(timer);
  process.off('exit', killGroup);
  const leftovers = await leftoversOf(group);
  if (leftovers.length > 0) killGroup();
  return { status, signal, stdout, stderr, hung, leftovers };
}
