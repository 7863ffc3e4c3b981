// A user's program, as the command line names it.
import { statSync } from 'node:fs';
import type { Program } from '../../reference/core/program.js';
import { compile } from '../../reference/index.js';
import { nodeHost } from '../host.js';
import { exitStatuses, UsageError } from '../errors.js';
import { describeDiagnostic } from './describe.js';

export interface ProgramRequest {
  readonly files: readonly string[];
  readonly programArguments: readonly string[];
  readonly images: number;
  readonly D?: readonly string[];
  readonly I?: readonly string[];
}

export function requireFiles({ files }: ProgramRequest): void {
  const missing = files.find((file) => !statSync(file, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new UsageError(`there is no file named ${missing}`);
}

/** Prints the diagnostics. Without a program, gives the exit status and the first reason. */
export function loadProgram(request: ProgramRequest): { program: Program } | { status: number; reason: string } {
  requireFiles(request);
  const defines = Object.fromEntries(
    (request.D ?? []).map((definition) => {
      const [name, value = '1'] = definition.split(/=(.*)/s);
      return [name, value];
    }),
  );
  const { program, diagnostics } = compile(request.files, { defines, includeDirs: request.I }, nodeHost);
  const texts = diagnostics.map(describeDiagnostic);
  process.stderr.write(texts.join(''));
  if (program) return { program };
  // Errors that follow something unsupported may be its echoes, so they do not make the source invalid.
  const first = diagnostics.findIndex(({ severity }) => severity === 'unsupported');
  return {
    status: first < 0 ? exitStatuses.invalid : exitStatuses.undecided,
    reason: texts[Math.max(first, 0)].split('\n')[0],
  };
}

export function sourceFlags({ D = [], I = [] }: ProgramRequest): string[] {
  return [...D.map((definition) => `-D${definition}`), ...I.map((folder) => `-I${folder}`)];
}

const quoted = (word: string): string => (/^[\w@=,./:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export function replayCommand(request: ProgramRequest): (schedule: string) => string {
  const { files, images, programArguments } = request;
  const tail = programArguments.length > 0 ? ['--', ...programArguments] : [];
  return (schedule) =>
    ['coracle', 'run', ...files, '-n', `${images}`, ...sourceFlags(request), '--schedule', schedule, ...tail]
      .map(quoted)
      .join(' ');
}
