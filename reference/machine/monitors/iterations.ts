// Independence of DO CONCURRENT iterations (11.1.7.5). The iterations run in order, and each cell remembers which one
// defined it and which referenced it without having defined it. No cell may have both, from different iterations.
import { Violation } from '../../library/faults.js';
import type { Image, Iterations, IterationUse } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { describeCell } from '../state/naming.js';
import { markOfCause, type Storage } from '../state/store.js';

const SEVERAL = -1;

function useOf(iterations: Iterations, storage: Storage, cell: number): IterationUse | undefined {
  const { current, image, firstSerial, locals, uses } = iterations;
  if (current === 0 || (storage.image === image && storage.serial >= firstSerial) || locals.has(storage)) {
    return undefined;
  }
  let cells = uses.get(storage);
  if (cells === undefined) uses.set(storage, (cells = []));
  return (cells[cell] ??= { writer: 0, reader: 0, rewritten: false, isReported: false });
}

function dependent(storage: Storage, cell: number): Violation {
  if (storage.links?.[cell] !== undefined) {
    const message = `one iteration of DO CONCURRENT allocates, deallocates or associates ${describeCell(storage, cell)}, and another uses it`;
    const hint =
      'an assignment may allocate too; declare it in a BLOCK inside the loop, or allocate it before the loop';
    return new Violation(message, '11.1.7.5', hint);
  }
  const message = `one iteration of DO CONCURRENT defines ${describeCell(storage, cell)}, and another references it`;
  return new Violation(message, '11.1.7.5', 'the iterations may run in any order; use an ordinary DO loop');
}

function noteDependence(image: Image, use: IterationUse, storage: Storage, cell: number): void {
  if (!use.isReported) report(image, 'concurrent', () => dependent(storage, cell));
  use.isReported = true;
}

export function noteIterationRead(
  image: Image,
  iterations: Iterations,
  storage: Storage,
  offset: number,
  count: number,
): void {
  const { current, outer } = iterations;
  for (let cell = offset; cell < offset + count; cell++) {
    const use = useOf(iterations, storage, cell);
    if (use === undefined) return;
    if (use.writer === current) continue;
    if (use.writer !== 0) noteDependence(image, use, storage, cell);
    use.reader = use.reader === 0 || use.reader === current ? current : SEVERAL;
  }
  if (outer !== undefined) noteIterationRead(image, outer, storage, offset, count);
}

export function noteIterationWrite(
  image: Image,
  iterations: Iterations,
  storage: Storage,
  offset: number,
  count: number,
): void {
  const { current, outer } = iterations;
  for (let cell = offset; cell < offset + count; cell++) {
    const use = useOf(iterations, storage, cell);
    if (use === undefined) return;
    if (use.reader !== 0 && use.reader !== current) noteDependence(image, use, storage, cell);
    use.rewritten ||= use.writer !== 0 && use.writer !== current;
    use.writer = current;
  }
  if (outer !== undefined) noteIterationWrite(image, outer, storage, offset, count);
}

/** What more than one iteration defined is undefined afterwards. */
export function finishIterations({ instruction, index }: Image, { uses }: Iterations): void {
  const note = 'makes it undefined, as several iterations of DO CONCURRENT define it';
  const cause = { note, instruction, image: index, hint: 'give it LOCAL or REDUCE locality' };
  for (const [storage, cells] of uses) {
    cells.forEach(({ rewritten }, cell) => {
      if (rewritten && storage.links?.[cell] === undefined) storage.defined[cell] = markOfCause(storage, cause);
    });
  }
}
