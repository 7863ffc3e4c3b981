// Reads a user's program for the reference.
import type { Program } from '../../reference/core/program.js';
import { compile } from '../../reference/index.js';
import { nodeHost } from '../host.js';
import { exitStatuses } from '../../platform/errors.js';
import { describeDiagnostic } from './describe.js';
import { requireFiles, sourceOptions, type ProgramRequest } from './request.js';

/** Prints the diagnostics. Without a program, gives the exit status and the first reason. */
export function loadProgram(request: ProgramRequest): { program: Program } | { status: number; reason: string } {
  requireFiles(request);
  const { program, diagnostics } = compile(request.files, sourceOptions(request), nodeHost);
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
