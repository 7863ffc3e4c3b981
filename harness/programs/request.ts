// A user's program, as the command line names it.
import type { SourceOptions } from '../../reference/syntax/index.js';
import { UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import { shellCommand } from '../text.js';

export interface ProgramRequest {
  readonly files: readonly string[];
  readonly programArguments: readonly string[];
  readonly images: number;
  readonly D?: readonly string[];
  readonly I?: readonly string[];
}

export function requireFiles({ files }: Pick<ProgramRequest, 'files'>): void {
  const missing = files.find((file) => !statsOf(file)?.isFile());
  if (missing !== undefined) throw new UsageError(`there is no file named ${missing}`);
}

export function sourceOptions({ D = [], I }: ProgramRequest): SourceOptions {
  const defines = D.map((definition) => {
    const [name, value = '1'] = definition.split(/=(.*)/s);
    return [name, value];
  });
  return { defines: Object.fromEntries(defines), includeDirs: I };
}

export function sourceFlags({ D = [], I = [] }: ProgramRequest): string[] {
  return [...D.map((definition) => `-D${definition}`), ...I.map((folder) => `-I${folder}`)];
}

export function replayCommand(request: ProgramRequest): (schedule: string) => string {
  const { files, images, programArguments } = request;
  const tail = programArguments.length > 0 ? ['--', ...programArguments] : [];
  const head = ['coracle', 'run', ...files, '-n', `${images}`, ...sourceFlags(request)];
  return (schedule) => shellCommand([...head, '--schedule', schedule, ...tail]);
}
