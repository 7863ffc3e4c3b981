// Runs the project's own commands, from the root of the checkout.
import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { $ } from 'zx';
import { root } from '../checkout.js';

export interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export type Execute = (command: readonly string[]) => Promise<Ended>;

export const coracle = (...args: string[]): string[] => ['dist/harness/cli/main.js', ...args];
export const script = (name: string, ...args: string[]): string[] => ['--import', 'tsx', `scripts/${name}.ts`, ...args];

const ending = new AbortController();
process.on('exit', () => ending.abort());

/** A command ends when this process does, or when it has hung for hours. */
export const execute: Execute = async (command) => {
  const shell = $({ cwd: root, nothrow: true, quiet: true, signal: ending.signal, timeout: '180m' });
  const { exitCode, stdout, stderr } = await shell`exec ${process.execPath} ${command}`;
  return { status: exitCode, stdout, stderr };
};

export function logged(file: string): Execute {
  mkdirSync(dirname(file), { recursive: true });
  return async (command) => {
    appendFileSync(file, `$ node ${command.join(' ')}\n`);
    const ended = await execute(command);
    appendFileSync(file, `${ended.stderr}${ended.stdout}status ${ended.status}\n`);
    return ended;
  };
}

/** Empty if git fails. */
export function git(...args: string[]): string {
  const { ok, stdout } = $.sync({ cwd: root, nothrow: true, quiet: true })`git ${args}`;
  return ok ? stdout.trim() : '';
}
