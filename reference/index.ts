// The reference: compile source files, then run one schedule or check them all.
import { analyse } from './analysis/index.js';
import type { Program } from './core/program.js';
import type { Diagnostic } from './diagnostics.js';
import type { Host } from './host.js';
import { parseFile, type SourceOptions } from './syntax/index.js';

export { check, type CheckOptions } from './explore/check.js';
export { run, type RunOptions, type RunResult } from './explore/run.js';
export { parseSchedule } from './explore/schedule.js';
export { sourceText } from './syntax/index.js';

/** There is a program unless a diagnostic is an error or names something unsupported. */
export function compile(
  files: readonly string[],
  options: SourceOptions,
  host: Host,
): { program?: Program; diagnostics: Diagnostic[] } {
  const parsed = files.map((file) => parseFile(file, host, options));
  const diagnostics = parsed.flatMap((result) => result.diagnostics);
  return diagnostics.length > 0
    ? { diagnostics }
    : analyse(
        parsed.flatMap(({ units }) => units),
        files[0],
      );
}
