// Finds the files of a user's program.
import { statsOf } from '../../platform/files.js';
import { nodeHost } from '../host.js';
import type { ProgramSources } from '../projects/project.js';
import { sourceFlags, type SourceRequest } from './request.js';

/** Prints the choices that it makes. The code for projects is loaded only if there is more than one source file. */
export async function findSources(request: SourceRequest): Promise<ProgramSources> {
  const { files: paths, main, exclude, externalModule: externalModules = [] } = request;
  const [path] = paths;
  const flags = sourceFlags(request);
  if (paths.length === 1 && /\.f\w*$/i.test(path) && statsOf(path)?.isFile() && main === undefined && !exclude) {
    return { files: [{ path, flags }], mainFile: path, externalModules, linked: [], notes: [] };
  }
  const { selectSources } = await import('../projects/index.js');
  const sources = selectSources({ paths, flags, main, exclude, externalModules }, nodeHost);
  for (const note of sources.notes) process.stderr.write(`coracle: ${note}\n`);
  return sources;
}
