// External files (12.3). A file is read from the host whole, and all images share that copy. If the host has a disk,
// each change goes to it at once; otherwise the copy is all there is, so a search can repeat an execution.
import { bytesOf, fromUtf8, textOf } from '../../bytes.js';
import type { DiskFile, FileStatus, Host, SystemError } from '../../host.js';
import { Unsupported } from '../faults.js';
import { Condition } from './conditions.js';

const LARGEST_FILE = 2 ** 30;
const NEWLINE = 10;

const NO_FILE: SystemError = { number: 2, message: 'No such file or directory' };
const EXISTS: SystemError = { number: 17, message: 'File exists' };
const IS_FOLDER: SystemError = { number: 21, message: 'Is a directory' };

function requireDone(error: SystemError | undefined): void {
  if (error) throw new Condition(error.number, error.message);
}

function requireSmall(size: number): void {
  if (size > LARGEST_FILE) throw new Unsupported('the reference does not support a file of over 1 GiB');
}

export class File {
  size: number;
  onDisk: DiskFile | undefined;
  connections = 0;

  /** `more` gives the next piece of a file that arrives in pieces, or undefined at its end. */
  constructor(
    private bytes: Uint8Array = new Uint8Array(0),
    private readonly more?: () => Uint8Array | undefined,
  ) {
    this.size = bytes.length;
  }

  /** Whether the file has this many bytes. */
  reaches(size: number): boolean {
    for (let piece; this.size < size && (piece = this.more?.());) this.keep(this.size, piece);
    return this.size >= size;
  }

  read(start: number, end: number): string {
    return textOf(this.bytes.subarray(start, Math.min(end, this.size)));
  }

  /** The position of the next newline, or else the file's end. */
  lineEnd(start: number): number {
    let end = start;
    while (this.reaches(end + 1) && this.bytes[end] !== NEWLINE) end++;
    return end;
  }

  /** The start of the line that holds the byte at this position. */
  lineStart(position: number): number {
    return this.bytes.subarray(0, position).lastIndexOf(NEWLINE) + 1;
  }

  write(position: number, text: string): void {
    const bytes = bytesOf(text);
    this.keep(position, bytes);
    requireDone(this.onDisk?.write(position, bytes));
  }

  truncate(size: number): void {
    if (size >= this.size) return;
    this.bytes.fill(0, size, this.size);
    this.size = size;
    requireDone(this.onDisk?.truncate(size));
  }

  private keep(position: number, piece: Uint8Array): void {
    const end = position + piece.length;
    if (end > this.bytes.length) {
      requireSmall(end);
      const grown = new Uint8Array(Math.min(LARGEST_FILE, Math.max(end, 2 * this.bytes.length)));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.set(piece, position);
    this.size = Math.max(this.size, end);
  }
}

export interface FileSystem {
  readonly host: Host;
  /** By path; undefined for a file that has been deleted in memory. With a disk, only the open files. */
  readonly files: Map<string, File | undefined>;
}

export function newFileSystem(host: Host): FileSystem {
  return { host, files: new Map() };
}

const copyOf = (host: Host, path: string): File => new File(new Uint8Array(host.readFile(path) ?? []));

export function statusOf({ host, files }: FileSystem, name: string): FileStatus {
  const path = fromUtf8(name);
  const plainStatus = (size = -1): FileStatus => ({ path, kind: size < 0 ? 'missing' : 'file', size });
  const status = host.fileStatus?.(path) ?? plainStatus(host.readFile(path)?.length);
  if (!files.has(status.path)) return status;
  return { ...plainStatus(files.get(status.path)?.size), path: status.path, unwritable: status.unwritable };
}

/** `status` and `action` are those of OPEN. Without an action, a file is opened for all that is allowed. */
export function openFile(
  system: FileSystem,
  name: string,
  status = 'unknown',
  wanted?: string,
): { file: File; path: string; action: string } {
  const { host, files } = system;
  const { path, kind, size, unreadable, unwritable } = statusOf(system, name);
  const refuse = ({ number, message }: SystemError): never => {
    throw new Condition(number, `Cannot open file '${name}': ${message}`);
  };
  const isMade = kind === 'missing' || status === 'replace';
  const action = wanted ?? (isMade ? 'readwrite' : unwritable ? 'read' : unreadable ? 'write' : 'readwrite');
  if (kind === 'folder') refuse(IS_FOLDER);
  if (kind === 'file' && status === 'new') refuse(EXISTS);
  if (kind === 'missing' && (status === 'old' || (status === 'unknown' && action === 'read'))) refuse(NO_FILE);
  if (unwritable && (isMade || action !== 'read')) refuse(unwritable);
  if (unreadable && !isMade && action !== 'write') refuse(unreadable);
  if (!isMade) requireSmall(size);

  const file = files.get(path) ?? (isMade ? new File() : copyOf(host, path));
  if (host.disk && !file.onDisk && (isMade || action !== 'read')) {
    const opened = host.disk.open(path);
    file.onDisk = 'write' in opened ? opened : refuse(opened);
  }
  if (status === 'replace') {
    file.truncate(0);
    requireDone(file.onDisk?.truncate(0));
  }
  files.set(path, file);
  file.connections++;
  return { file, path, action };
}

export function closeFile({ host, files }: FileSystem, path: string, file: File): void {
  if (--file.connections > 0 || !host.disk) return;
  file.onDisk?.close();
  if (files.get(path) === file) files.delete(path);
}

export function deleteFile(system: FileSystem, name: string): SystemError | undefined {
  const { host, files } = system;
  const { path, kind } = statusOf(system, name);
  if (kind !== 'file') return kind === 'folder' ? IS_FOLDER : NO_FILE;
  if (host.disk) files.delete(path);
  else files.set(path, undefined);
  // By its name, so that a link goes and not its target.
  return host.disk?.remove(fromUtf8(name));
}

export function renameFile(system: FileSystem, from: string, to: string): SystemError | undefined {
  const { host, files } = system;
  const [source, target] = [statusOf(system, from), statusOf(system, to)];
  if (source.kind === 'missing') return NO_FILE;
  if (host.disk) {
    for (const { path } of [source, target]) files.delete(path);
    return host.disk.rename(fromUtf8(from), fromUtf8(to));
  }
  if (source.kind === 'folder' || target.kind === 'folder') return IS_FOLDER;
  const file = files.get(source.path) ?? copyOf(host, source.path);
  files.set(source.path, undefined).set(target.path, file);
  return undefined;
}
