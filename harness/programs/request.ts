// A user's program, as the command line names it.
import { shellCommand } from '../text.js';

export interface SourceRequest {
  /** Source files, folders and build files. */
  readonly files: readonly string[];
  readonly D?: readonly string[];
  readonly U?: readonly string[];
  readonly I?: readonly string[];
  /** gfortran's other options, such as -cpp. */
  readonly sourceFlag?: readonly string[];
  readonly main?: string;
  readonly exclude?: readonly string[];
  readonly externalModule?: readonly string[];
}

export interface ProgramRequest extends SourceRequest {
  readonly programArguments: readonly string[];
  readonly images: number;
  /** The rules of --allow. */
  readonly allow?: readonly string[];
}

export function sourceFlags({ D = [], U = [], I = [], sourceFlag = [] }: SourceRequest): string[] {
  const joined = Object.entries({ D, U, I }).flatMap(([letter, values]) => values.map((value) => `-${letter}${value}`));
  return [...joined, ...sourceFlag];
}

function projectOptions({ main, exclude = [], externalModule = [] }: SourceRequest): string[] {
  return [
    ...(main === undefined ? [] : ['--main', main]),
    ...exclude.flatMap((path) => ['--exclude', path]),
    ...externalModule.flatMap((name) => ['--external-module', name]),
  ];
}

export function replayCommand(request: ProgramRequest): (schedule: string) => string {
  const { files, images, programArguments, allow = [] } = request;
  const tail = programArguments.length > 0 ? ['--', ...programArguments] : [];
  const head = ['coracle', 'run', ...files, '-n', `${images}`, ...projectOptions(request), ...sourceFlags(request)];
  return (schedule) =>
    shellCommand([...head, ...(allow.length > 0 ? ['--allow', allow.join()] : []), '--schedule', schedule, ...tail]);
}
