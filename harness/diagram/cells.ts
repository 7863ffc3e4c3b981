// What a lane holds from top to bottom: the headings of segments, the cards of steps, and gaps.
import type { Step, Timeline } from '../../reference/timelines.js';
import type { Excerpt } from './excerpt.js';
import { endsSegment, isLast } from './steps.js';

export type Cell =
  | { readonly kind: 'segment'; readonly segment: number }
  | { readonly kind: 'step'; readonly step: Step }
  /** Without a label, it lies within one segment. */
  | { readonly kind: 'gap'; readonly label?: string };

const leftOut = (first: number, last: number): Cell => ({
  kind: 'gap',
  label: first === last ? `segment ${first} left out` : `segments ${first} to ${last} left out`,
});

export function cellsOf({ lanes }: Timeline, { steps }: Excerpt, image: number): Cell[] {
  const cells: Cell[] = [];
  const lane = lanes[image - 1];
  let [segment, isOpen, hasSkipped] = [1, false, false];
  for (const step of lane) {
    hasSkipped ||= step.isAfterGap === true || !steps.has(step);
    if (!steps.has(step)) continue;
    if (step.segment > segment) {
      const first = isOpen ? segment + 1 : segment;
      cells.push(
        first < step.segment ? leftOut(first, step.segment - 1) : { kind: 'gap', label: 'statements left out' },
      );
      [isOpen, hasSkipped] = [false, false];
    }
    if (!isOpen) cells.push({ kind: 'segment', segment: step.segment });
    if (hasSkipped) cells.push({ kind: 'gap' });
    cells.push({ kind: 'step', step });
    [segment, isOpen, hasSkipped] = [step.segment + Number(endsSegment(step)), !endsSegment(step), false];
  }
  const last = lane.findLast((step) => steps.has(step));
  if (last && (isLast(last) || last.isUnfinished)) return cells;
  if (!isOpen) cells.push({ kind: 'segment', segment });
  return hasSkipped ? [...cells, { kind: 'gap' }] : cells;
}
