// The bytes of one file or device.
import { bytesOf, textOf } from '../../bytes.js';
import type { DiskFile, SystemError } from '../../host.js';
import { Unsupported } from '../faults.js';
import { Condition } from './conditions.js';
import type { Outside, Stream } from './outside.js';

const LARGEST_FILE = 2 ** 30;
const NEWLINE = 10;
const NOISE_PIECE = 256;

export type Device =
  | { readonly kind: 'input'; readonly outside: Outside; piecesTaken: number }
  | { readonly kind: 'output'; readonly outside: Outside; readonly stream: Stream; readonly image: number }
  | { readonly kind: 'noise'; state: number }
  | { readonly kind: 'null' };

export interface File {
  /** May be longer than the file. */
  bytes: Uint8Array;
  size: number;
  onDisk: DiskFile | undefined;
  connections: number;
  readonly device: Device | undefined;
}

export function newFile(device?: Device, bytes: Uint8Array = new Uint8Array(0)): File {
  return { bytes, size: bytes.length, onDisk: undefined, connections: 0, device };
}

export function requireDone(error: SystemError | undefined): void {
  if (error) throw new Condition(error.number, error.message);
}

export function requireSmall(size: number): void {
  if (size > LARGEST_FILE) throw new Unsupported('the reference does not support a file of over 1 GiB');
}

function keep(file: File, position: number, piece: Uint8Array): void {
  const end = position + piece.length;
  if (end > file.bytes.length) {
    requireSmall(end);
    const grown = new Uint8Array(Math.min(LARGEST_FILE, Math.max(end, 2 * file.bytes.length)));
    grown.set(file.bytes);
    file.bytes = grown;
  }
  file.bytes.set(piece, position);
  file.size = Math.max(file.size, end);
}

function nextPiece(device: Device | undefined): Uint8Array | undefined {
  if (device?.kind === 'noise') {
    // Simulated, like all random numbers.
    const next = (): number => (device.state = (Math.imul(device.state, 1664525) + 1013904223) | 0) >>> 24;
    return Uint8Array.from({ length: NOISE_PIECE }, next);
  }
  if (device?.kind !== 'input') return undefined;
  const piece = device.outside.input(device.piecesTaken);
  if (piece) device.piecesTaken++;
  return piece;
}

/** Whether the file has this many bytes. */
export function reaches(file: File, size: number): boolean {
  for (let piece; file.size < size && (piece = nextPiece(file.device));) keep(file, file.size, piece);
  return file.size >= size;
}

export function readBytes({ bytes, size }: File, start: number, end: number): string {
  return textOf(bytes.subarray(start, Math.min(end, size)));
}

/** The position of the next newline, or else the file's end. */
export function lineEnd(file: File, start: number): number {
  let end = start;
  while (reaches(file, end + 1) && file.bytes[end] !== NEWLINE) end++;
  return end;
}

/** The start of the line that holds the byte at this position. */
export function lineStart({ bytes }: File, position: number): number {
  return bytes.subarray(0, position).lastIndexOf(NEWLINE) + 1;
}

export function writeBytes(file: File, position: number, text: string): void {
  const bytes = bytesOf(text);
  keep(file, position, bytes);
  requireDone(file.onDisk?.write(position, bytes));
}

export function truncate(file: File, size: number): void {
  if (size >= file.size) return;
  file.bytes.fill(0, size, file.size);
  file.size = size;
  requireDone(file.onDisk?.truncate(size));
}
