// The units of one image (12.5), and the devices that are not files.
import { File, type FileSystem } from './files.js';

export interface Unit {
  readonly name: string | undefined;
  /** Absent for a scratch file or a device. */
  readonly path?: string;
  readonly file: File;
  /** Takes the place of the file for a device. */
  readonly write?: (text: string) => void;
  /** ACCESS=, FORM=, ACTION= and the modes, in lower case. */
  readonly options: Record<string, string>;
  readonly recordLength?: number;
  position: number;
  isAfterEnd?: boolean;
  /** Non-advancing output has left a record unfinished. The file has its newline, and the position is before that. */
  isMidRecord?: boolean;
}

export type Stream = 'stdout' | 'stderr';

export type Device = Pick<Unit, 'file' | 'write'>;

export interface Units {
  readonly system: FileSystem;
  readonly connected: Map<number, Unit>;
  readonly devices: Readonly<Partial<Record<string, Device>>>;
}

export const STANDARD_INPUT = 5;
export const STANDARD_OUTPUT = 6;
export const STANDARD_ERROR = 0;

/** Simulated, like all random numbers. */
function noise(): Device {
  let state = 0;
  const next = (): number => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
  return { file: new File(undefined, () => Uint8Array.from({ length: 256 }, next)), write: () => undefined };
}

export function newUnits(system: FileSystem, hasInput: boolean, write: (stream: Stream, text: string) => void): Units {
  const devices = {
    '/dev/stdin': { file: new File(undefined, () => (hasInput ? system.host.readInput() : undefined)) },
    '/dev/stdout': { file: new File(), write: (text: string) => write('stdout', text) },
    '/dev/stderr': { file: new File(), write: (text: string) => write('stderr', text) },
    '/dev/null': { file: new File(), write: () => undefined },
    '/dev/random': noise(),
    '/dev/urandom': noise(),
  };
  const unit = (name: 'stdin' | 'stdout' | 'stderr', action: string): Unit => {
    return {
      name,
      ...devices[`/dev/${name}`],
      options: { access: 'sequential', form: 'formatted', action },
      position: 0,
    };
  };
  const connected = new Map<number, Unit>([
    [STANDARD_INPUT, unit('stdin', 'read')],
    [STANDARD_OUTPUT, unit('stdout', 'write')],
    [STANDARD_ERROR, unit('stderr', 'write')],
  ]);
  return { system, connected, devices };
}
