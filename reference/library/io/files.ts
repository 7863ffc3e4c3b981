// External files (12.3). A file is read from the host whole, and all images share that copy. If the host has a disk,
// each change goes to it at once; otherwise the copy is all there is, so a search can repeat an execution.
import { fromUtf8 } from '../../bytes.js';
import type { FileStatus, Host, SystemError } from '../../host.js';
import { Condition } from './conditions.js';
import { newFile, requireDone, requireSmall, truncate, type File } from './contents.js';
import type { Outside } from './outside.js';

const NO_FILE: SystemError = { number: 2, message: 'No such file or directory' };
const EXISTS: SystemError = { number: 17, message: 'File exists' };
const IS_FOLDER: SystemError = { number: 21, message: 'Is a directory' };

export interface FileSystem {
  readonly outside: Outside;
  /** By path; undefined for a file that has been deleted in memory. With a disk, only the open files. */
  readonly files: Map<string, File | undefined>;
  /** The command may have made a folder, so from then on a file can be created in one that is missing. */
  hasSkippedCommand?: boolean;
}

export function newFileSystem(outside: Outside): FileSystem {
  return { outside, files: new Map() };
}

const copyOf = (host: Host, path: string): File => newFile(undefined, new Uint8Array(host.readFile(path) ?? []));

export function statusOf({ outside: { host }, files, hasSkippedCommand }: FileSystem, name: string): FileStatus {
  const path = fromUtf8(name);
  const plainStatus = (size = -1): FileStatus => ({ path, kind: size < 0 ? 'missing' : 'file', size });
  const found = host.fileStatus?.(path) ?? plainStatus(host.readFile(path)?.length);
  const lacksFolder = path !== '' && found.unwritable?.number === NO_FILE.number;
  const status = hasSkippedCommand && lacksFolder ? { ...found, unwritable: undefined } : found;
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
  const {
    outside: { host },
    files,
  } = system;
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

  const file = files.get(path) ?? (isMade ? newFile() : copyOf(host, path));
  if (host.disk && !file.onDisk && (isMade || action !== 'read')) {
    const opened = host.disk.open(path);
    file.onDisk = 'write' in opened ? opened : refuse(opened);
  }
  if (status === 'replace') {
    truncate(file, 0);
    requireDone(file.onDisk?.truncate(0));
  }
  files.set(path, file);
  file.connections++;
  return { file, path, action };
}

export function closeFile({ outside: { host }, files }: FileSystem, path: string, file: File): void {
  if (--file.connections > 0 || !host.disk) return;
  file.onDisk?.close();
  if (files.get(path) === file) files.delete(path);
}

export function deleteFile(system: FileSystem, name: string): SystemError | undefined {
  const {
    outside: { host },
    files,
  } = system;
  const { path, kind } = statusOf(system, name);
  if (kind !== 'file') return kind === 'folder' ? IS_FOLDER : NO_FILE;
  if (host.disk) files.delete(path);
  else files.set(path, undefined);
  // By its name, so that a link goes and not its target.
  return host.disk?.remove(fromUtf8(name));
}

export function renameFile(system: FileSystem, from: string, to: string): SystemError | undefined {
  const {
    outside: { host },
    files,
  } = system;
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
