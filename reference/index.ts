// The reference: compile source files, then run one schedule or check them all.
import { analyse } from './analysis/index.js';
import type { Program } from './core/program.js';
import type { Diagnostic } from './diagnostics.js';
import type { Host } from './host.js';
import { parseFile, type SourceFile, type SourceOptions } from './syntax/index.js';
import { notingWaivers } from './waivers.js';

export { check, type CheckOptions } from './explore/check.js';
export { run, type RunOptions, type RunResult } from './explore/run.js';
export { parseSchedule } from './explore/execution/schedule.js';
export { sourceText } from './syntax/index.js';

export interface Compiled {
  /** There is one unless a diagnostic is an error or names something unsupported. */
  readonly program?: Program;
  readonly diagnostics: Diagnostic[];
}

/** Each file has options of its own, as in a build. */
export function compileSources(
  files: readonly SourceFile[],
  host: Host,
  externalModules: readonly string[] = [],
): Compiled {
  const { host: noting, waivers, warnings } = notingWaivers(host);
  const parsed = files.map(({ path, options }) => parseFile(path, noting, options));
  const diagnostics = parsed.flatMap((result) => result.diagnostics);
  const units = parsed.flatMap((result) => result.units);
  if (diagnostics.length > 0) return { diagnostics };
  const kinds = new Map(parsed.flatMap((result, at) => result.units.map((unit) => [unit, files[at].options.kinds])));
  const { program, diagnostics: found } = analyse(units, { firstFile: files[0].path, kinds, externalModules });
  return { ...(program && { program: { ...program, waivers } }), diagnostics: [...warnings, ...found] };
}

export function compile(paths: readonly string[], options: SourceOptions, host: Host): Compiled {
  const files = paths.map((path) => ({ path, options }));
  return compileSources(files, host);
}
