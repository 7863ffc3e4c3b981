// To define a variable undefines those of other types that share its storage (19.6.6).
import type { Overlap } from '../../core/instructions.js';
import { storageBytes } from '../../library/representation.js';
import type { Image } from '../state/configuration.js';
import { cellsOf } from '../state/layout.js';
import { markOfCause, type Reference, type Storage } from '../state/store.js';

const HINT = 'copy its bits with TRANSFER';
const NOTE = 'defines a variable of another type that shares its storage';

const measuresOf = ({ piece }: Overlap): [bytes: number, cells: number] => [storageBytes(piece, 1), cellsOf(piece, 1)];

export function undefineOverlaps(image: Image, written: Storage, offset: number, count: number): void {
  const [own, ...others] = written.overlaps as Overlap[];
  const [ownBytes, ownCells] = measuresOf(own);
  const [from, to] = [offset, offset + count].map((cell) => own.start + (cell / ownCells) * ownBytes);
  const { statics } = image.configuration.images[written.image - 1];
  const cause = { note: NOTE, hint: HINT, instruction: image.instruction, image: image.index };
  for (const other of others) {
    const { storage } = statics[other.host.slot] as Reference;
    const [bytes, cells] = measuresOf(other);
    const [first, end] = [Math.floor((from - other.start) / bytes), Math.ceil((to - other.start) / bytes)];
    if (end > 0 && from < to)
      storage.defined.fill(markOfCause(storage, cause), Math.max(0, first) * cells, end * cells);
  }
}
