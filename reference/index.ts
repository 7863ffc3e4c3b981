// The reference: compile source files, then run one schedule or check them all.
import { analyse } from './analysis/index.js';
import type { Program } from './core/program.js';
import type { Diagnostic } from './diagnostics.js';
import type { Host } from './host.js';
import { parseFile } from './syntax/index.js';

export { check, type CheckOptions } from './explore/check.js';
export { run, type RunOptions, type RunResult } from './explore/run.js';
export { parseSchedule } from './explore/schedule.js';
export { sourceText } from './syntax/index.js';

/** For the C preprocessor and INCLUDE. */
export interface SourceOptions {
  readonly defines?: Readonly<Record<string, string>>;
  readonly includeDirs?: readonly string[];
}

/** There is a program unless a diagnostic is an error or names something unsupported. */
export function compile(
  files: readonly string[],
  _options: SourceOptions,
  host: Host,
): { program?: Program; diagnostics: Diagnostic[] } {
  const parsed = files.map((file) => parseFile(file, host));
  const diagnostics = parsed.flatMap((result) => result.diagnostics);
  return diagnostics.length > 0 ? { diagnostics } : analyse(parsed.flatMap(({ units }) => units));
}
