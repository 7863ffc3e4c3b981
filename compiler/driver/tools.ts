// Runs the compiler and its companions.
import { spawn } from 'node:child_process';
import { signalStatus, UsageError } from '../../platform/errors.js';

export interface ToolResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Latin-1 maps bytes to characters one to one, so source in any encoding survives. */
export function runTool(
  command: string,
  args: readonly string[],
  cwd: string,
  { input = 'ignore', encoding = 'utf8' }: { input?: 'ignore' | 'inherit'; encoding?: 'utf8' | 'latin1' } = {},
): Promise<ToolResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, stdio: [input, 'pipe', 'pipe'] });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding(encoding).on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.on('error', (error: NodeJS.ErrnoException) => {
      const reason = error.code === 'ENOENT' ? 'it is not installed, or not on PATH' : error.message;
      reject(new UsageError(`cannot run ${command}: ${reason}`));
    });
    child.on('close', (code, signal) => {
      resolve({ status: signal ? signalStatus(signal) : (code ?? 1), stdout, stderr });
    });
  });
}

/** For steps that the user's program cannot make fail. Returns standard output. */
export async function requireTool(command: string, args: readonly string[], cwd: string): Promise<string> {
  const { status, stdout, stderr } = await runTool(command, args, cwd);
  if (status !== 0) throw new UsageError(`${[command, ...args].join(' ')} failed:\n${stderr.trimEnd()}`);
  return stdout;
}
