// The units of one image (12.5), and the devices that are not files.
import { newFile, type Device, type File } from './contents.js';
import type { FileSystem } from './files.js';

export interface Unit {
  readonly name: string | undefined;
  /** Absent for a scratch file or a device. */
  readonly path?: string;
  readonly file: File;
  /** ACCESS=, FORM=, ACTION= and the modes, in lower case. */
  readonly options: Record<string, string>;
  readonly recordLength?: number;
  position: number;
  isAfterEnd?: boolean;
  /** Non-advancing output has left a record unfinished: the text between the position and the record's newline. */
  ahead?: string;
  /** ENDFILE connected it, so its first transfer chooses its form. */
  hasNoForm?: boolean;
}

export interface Units {
  readonly system: FileSystem;
  readonly image: number;
  readonly connected: Map<number, Unit>;
  /** Those that have been opened, by name. */
  readonly devices: Partial<Record<string, File>>;
}

export const STANDARD_INPUT = 5;
export const STANDARD_OUTPUT = 6;
export const STANDARD_ERROR = 0;
/** What a procedure for defined I/O is given for an internal file. NEWUNIT= never gives it. */
export const INTERNAL_UNIT = -1;
export const LARGEST_UNIT = 2 ** 31 - 1;

function newDevice({ system: { outside }, image }: Units, name: string): Device | undefined {
  switch (name) {
    case '/dev/stdin':
      return image === 1 ? { kind: 'input', outside, piecesTaken: 0 } : { kind: 'null' };
    case '/dev/stdout':
      return { kind: 'output', outside, stream: 'stdout', image };
    case '/dev/stderr':
      return { kind: 'output', outside, stream: 'stderr', image };
    case '/dev/null':
      return { kind: 'null' };
    case '/dev/random':
    case '/dev/urandom':
      return { kind: 'noise', state: 0 };
  }
  return undefined;
}

export function deviceNamed(units: Units, name: string): File | undefined {
  const device = newDevice(units, name);
  return device && (units.devices[name] ??= newFile(device));
}

export function newUnits(system: FileSystem, image: number): Units {
  const units: Units = { system, image, connected: new Map(), devices: {} };
  const connect = (number: number, name: string, action: string): void => {
    const options = { access: 'sequential', form: 'formatted', action };
    units.connected.set(number, { name, file: deviceNamed(units, `/dev/${name}`) as File, options, position: 0 });
  };
  connect(STANDARD_INPUT, 'stdin', 'read');
  connect(STANDARD_OUTPUT, 'stdout', 'write');
  connect(STANDARD_ERROR, 'stderr', 'write');
  return units;
}
