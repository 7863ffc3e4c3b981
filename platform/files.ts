// The user's files, as a program on the reference meets them.
import {
  accessSync,
  closeSync,
  constants,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  unlinkSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Disk, DiskFile, FileStatus, SystemError } from '../reference/host.js';

function refusalOf(action: () => unknown): SystemError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    const { errno = -1, message } = error as NodeJS.ErrnoException;
    const words = getSystemErrorMap().get(errno)?.[1] ?? message;
    return { number: Math.abs(errno), message: words[0].toUpperCase() + words.slice(1) };
  }
}

/** Undefined for any path that leads nowhere, such as one through a file or round a loop of links. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isWritable = (path: string): boolean => !refusalOf(() => accessSync(path, constants.W_OK));

export function readFile(path: string): Uint8Array | undefined {
  try {
    // A device such as /dev/zero has no end.
    return statSync(path).isCharacterDevice() ? undefined : readFileSync(path);
  } catch {
    return undefined;
  }
}

export function fileStatus(name: string): FileStatus {
  const unreadable = refusalOf(() => accessSync(name, constants.R_OK));
  if (unreadable && refusalOf(() => statSync(name))) {
    const unwritable = name === '' ? unreadable : refusalOf(() => accessSync(`${dirname(name)}/`, constants.W_OK));
    const path = unwritable ? resolve(name) : join(realpathSync(dirname(name)), basename(name));
    return { path, kind: 'missing', size: -1, unreadable, unwritable };
  }
  const status = statSync(name);
  return {
    // A pipe's link leads to no path.
    path: status.isFile() ? realpathSync(name) : resolve(name),
    kind: status.isDirectory() ? 'folder' : 'file',
    size: status.size,
    unreadable,
    unwritable: refusalOf(() => accessSync(name, constants.W_OK)),
  };
}

function diskFile(descriptor: number): DiskFile {
  return {
    write: (position, bytes) =>
      refusalOf(() => {
        for (let done = 0; done < bytes.length;)
          done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
      }),
    truncate: (size) => refusalOf(() => ftruncateSync(descriptor, size)),
    close: () => closeSync(descriptor),
  };
}

/** Only `coracle run` gives this to the reference. */
export const disk: Disk = {
  open(path) {
    let descriptor = -1;
    return (
      refusalOf(() => (descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT))) ?? diskFile(descriptor)
    );
  },
  rename: (from, to) => refusalOf(() => renameSync(from, to)),
  remove: (path) => refusalOf(() => unlinkSync(path)),
};
