// Files and the units connected to them (12.3, 12.5). A file is read from the host once, and from then on lives in
// memory, one character to a byte: no execution changes the user's disk.
import type { Host } from '../../host.js';

export interface File {
  text: string;
  /** Appends more of standard input; false at its end. */
  readonly fill?: () => boolean;
}

export interface FileSystem {
  readonly host: Host;
  /** Undefined for a file that does not exist. */
  readonly files: Map<string, File | undefined>;
}

export interface Unit {
  readonly name: string | undefined;
  readonly file: File;
  /** Takes the place of the file for standard output and error. */
  readonly write?: (text: string) => void;
  /** ACCESS=, FORM=, ACTION= and the modes, in lower case. */
  readonly options: Record<string, string>;
  readonly recordLength?: number;
  position: number;
  isAfterEnd?: boolean;
}

export interface Units {
  readonly system: FileSystem;
  readonly connected: Map<number, Unit>;
}

export const STANDARD_INPUT = 5;
export const STANDARD_OUTPUT = 6;
const STANDARD_ERROR = 0;

export function textOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function newFileSystem(host: Host): FileSystem {
  return { host, files: new Map() };
}

export function findFile({ host, files }: FileSystem, name: string): File | undefined {
  if (!files.has(name)) {
    const bytes = host.readFile(name);
    files.set(name, bytes && { text: textOf(bytes) });
  }
  return files.get(name);
}

/** What each host has given so far, so that every execution of a search reads the same input. */
const inputs = new WeakMap<Host, File>();

function standardInput(host: Host): File {
  const file: File = inputs.get(host) ?? {
    text: '',
    fill() {
      const bytes = host.readInput();
      if (bytes !== undefined) file.text += textOf(bytes);
      return bytes !== undefined;
    },
  };
  inputs.set(host, file);
  return file;
}

export function newUnits(
  system: FileSystem,
  hasInput: boolean,
  write: (stream: 'stdout' | 'stderr', text: string) => void,
): Units {
  const unit = (name: string, action: string, file: File = { text: '' }): Unit => {
    return { name, file, options: { access: 'sequential', form: 'formatted', action }, position: 0 };
  };
  const connected = new Map<number, Unit>([
    [STANDARD_INPUT, unit('stdin', 'read', hasInput ? standardInput(system.host) : undefined)],
    [STANDARD_OUTPUT, { ...unit('stdout', 'write'), write: (text) => write('stdout', text) }],
    [STANDARD_ERROR, { ...unit('stderr', 'write'), write: (text) => write('stderr', text) }],
  ]);
  return { system, connected };
}
