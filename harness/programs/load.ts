// Reads a user's program for the reference.
import type { Program } from '../../reference/core/program.js';
import type { Diagnostic } from '../../reference/diagnostics.js';
import { nodeHost } from '../host.js';
import { exitStatuses } from '../../platform/errors.js';
import { compileProgram } from '../projects/compile.js';
import type { ProgramSources } from '../projects/project.js';
import { describeDiagnostic } from './describe.js';
import { sourceFlags, type SourceRequest } from './request.js';
import { findSources } from './sources.js';

type Loaded = { diagnostics: readonly Diagnostic[] } & (
  { program: Program; sources: ProgramSources } | { status: number; reason: string }
);

/** Prints the diagnostics. Without a program, gives the exit status and the first reason. */
export async function loadProgram(request: SourceRequest): Promise<Loaded> {
  const sources = await findSources(request);
  const { program, diagnostics } = compileProgram(sources, sourceFlags(request), nodeHost);
  const texts = diagnostics.map(describeDiagnostic);
  process.stderr.write(texts.join(''));
  if (program) return { program, sources, diagnostics };
  // Errors that follow something unsupported may be its echoes, so they do not make the source invalid.
  const first = diagnostics.findIndex(({ severity }) => severity === 'unsupported');
  return {
    diagnostics,
    status: first < 0 ? exitStatuses.invalid : exitStatuses.undecided,
    reason: texts[Math.max(first, 0)].split('\n')[0],
  };
}
