// Gives a program's files to the reference.
import type { Host } from '../../reference/host.js';
import { compileSources, type Compiled } from '../../reference/index.js';
import { sourceFileOf } from './flags.js';
import { idleMacros } from './idle-macros.js';
import type { ProgramSources } from './project.js';

/** `flags` are those that the user gave. */
export function compileProgram(sources: ProgramSources, flags: readonly string[], host: Host): Compiled {
  const externalModules = sources.externalModules.map((name) => name.toLowerCase());
  const { program, diagnostics } = compileSources(sources.files.map(sourceFileOf), host, externalModules);
  const warnings = idleMacros(sources, flags, host);
  return { ...(program && { program }), diagnostics: [...warnings, ...diagnostics] };
}
