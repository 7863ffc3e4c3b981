// Independence of DO CONCURRENT iterations (11.1.7.5). The iterations run in order, and each cell remembers which one
// defined it and which referenced it without having defined it. No cell may have both, from different iterations.
import { Violation } from '../../library/faults.js';
import type { Image, Iterations, IterationUses } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { describeCell } from '../state/naming.js';
import { markOfCause, type Storage } from '../state/store.js';

/** As a reader. A writer is negated once another iteration has defined the cell before it. */
const SEVERAL = -1;
const PAGE_BITS = 6;
const IN_PAGE = (1 << PAGE_BITS) - 1;

export function isLocal({ current, image, firstSerial, locals }: Iterations, storage: Storage): boolean {
  return current === 0 || (storage.image === image && storage.serial >= firstSerial) || locals.has(storage);
}

/** What one construct remembers of one storage. */
export class Watch {
  constructor(
    private readonly iterations: Iterations,
    readonly uses: IterationUses,
  ) {}

  /** Whether the access would show a dependence that has not been reported. */
  objects(cell: number, defines: boolean): boolean {
    const { current } = this.iterations;
    const page = this.pageOf(cell);
    const other = defines ? page[2 * (cell & IN_PAGE) + 1] : Math.abs(page[2 * (cell & IN_PAGE)]);
    return other !== 0 && other !== current && this.uses.reported?.has(cell) !== true;
  }

  note(cell: number, defines: boolean): void {
    const { current } = this.iterations;
    const page = this.pageOf(cell);
    const at = 2 * (cell & IN_PAGE);
    if (Math.abs(page[at]) === current) return;
    if (!defines) page[at + 1] = page[at + 1] === 0 || page[at + 1] === current ? current : SEVERAL;
    else if (page[at] === 0) page[at] = current;
    else [page[at], this.uses.isRewritten] = [-current, true];
  }

  private pageOf(cell: number): number[] {
    return (this.uses.pages[cell >> PAGE_BITS] ??= new Array<number>(2 << PAGE_BITS).fill(0));
  }
}

/** From the innermost construct out, up to one to which the storage is local. */
export function watchesOf({ iterations: innermost }: Image, storage: Storage): Watch[] {
  const watches: Watch[] = [];
  for (let iterations = innermost; iterations && !isLocal(iterations, storage); iterations = iterations.outer) {
    const uses = iterations.uses.get(storage) ?? { pages: [], isRewritten: false, reported: undefined };
    iterations.uses.set(storage, uses);
    watches.push(new Watch(iterations, uses));
  }
  return watches;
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

export function noteInIteration(image: Image, storage: Storage, offset: number, count: number, defines: boolean): void {
  for (const watch of watchesOf(image, storage)) {
    for (let cell = offset; cell < offset + count; cell++) {
      if (watch.objects(cell, defines)) {
        report(image, 'concurrent', () => dependent(storage, cell));
        (watch.uses.reported ??= new Set()).add(cell);
      }
      watch.note(cell, defines);
    }
  }
}

/** What more than one iteration defined is undefined afterwards. */
export function finishIterations({ instruction, index }: Image, { uses }: Iterations): void {
  const note = 'makes it undefined, as several iterations of DO CONCURRENT define it';
  const cause = { note, instruction, image: index, hint: 'give it LOCAL or REDUCE locality' };
  for (const [storage, { pages, isRewritten }] of uses) {
    if (!isRewritten) continue;
    pages.forEach((page, number) => {
      for (let at = 0, cell = number << PAGE_BITS; at < page.length; at += 2, cell++)
        if (page[at] < 0 && storage.links?.[cell] === undefined) storage.defined[cell] = markOfCause(storage, cause);
    });
  }
}
