// Typed arrays of middling size, cut from larger buffers. The engine keeps up to 64 bytes in its own heap; any more
// gets a buffer of its own from the system, which costs ten times as much to make and to collect.

const MOST_IN_HEAP = 64;
const MOST_IN_SLAB = 2048;
const SLAB_BYTES = 2 ** 15;

let slab = new ArrayBuffer(0);
let used = 0;

interface Kind<Cells> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Cells;
  new (buffer: ArrayBuffer, offset: number, length: number): Cells;
}

export function newCells<Cells>(kind: Kind<Cells>, length: number): Cells {
  const bytes = length * kind.BYTES_PER_ELEMENT;
  if (bytes <= MOST_IN_HEAP || bytes > MOST_IN_SLAB) return new kind(length);
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  const cells = new kind(slab, used, length);
  used += (bytes + 7) & ~7;
  return cells;
}
