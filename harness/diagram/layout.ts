// How far down its lane each cell stands. Steps that are linked stand side by side where they can.
import type { Step } from '../../reference/timelines.js';
import type { Card } from './cards.js';
import type { Cell } from './cells.js';
import type { Link } from './links.js';
import { rowsOf } from './rows.js';
import { endsSegment } from './steps.js';

const headHeight = 34;
const rowGap = 10;
const labelHeight = 14;

export interface Placed {
  readonly cell: Cell;
  readonly card: Card | undefined;
  readonly top: number;
  readonly bottom: number;
}

/** Pairs whose second should be no higher than their first, with the most wanted at the front. */
function wishesOf(steps: readonly Step[], links: readonly Link[]): Step[][] {
  const pairsOf = ({ kind, from, to }: Link): Step[][] =>
    kind === 'order'
      ? [[from, to]]
      : [
          [from, to],
          [to, from],
        ];
  const isFault = ({ kind }: Link): boolean => kind !== 'order' && kind !== 'mutual' && kind !== 'collective';
  // No arrow leads to a query or an atomic subroutine, but it should not stand above what it has seen.
  const seen = steps
    .filter(({ kind, meeting }) => kind === 'parallel' && meeting === undefined)
    .flatMap((step) =>
      steps
        .filter(
          (other) =>
            other.image !== step.image &&
            other.time < step.time &&
            (other.kind === 'parallel' || other.kind === 'control'),
        )
        .map((other) => [other, step]),
    );
  return [
    ...links.filter((link) => !isFault(link)).flatMap(pairsOf),
    ...seen,
    ...links.filter(isFault).flatMap(pairsOf),
  ];
}

export function layOut(lanes: readonly Cell[][], cards: Map<Step, Card>, links: readonly Link[]): Placed[][] {
  const cells = new Map(lanes.flat().flatMap((cell) => (cell.kind === 'step' ? [[cell.step, cell] as const] : [])));
  const rows = rowsOf(
    lanes,
    wishesOf([...cells.keys()], links).map(([one, other]) => [cells.get(one), cells.get(other)] as [Cell, Cell]),
  );
  const cardIn = (cell: Cell): Card | undefined => (cell.kind === 'step' ? cards.get(cell.step) : undefined);
  const heightOf = (cell: Cell): number => cardIn(cell)?.height ?? labelHeight;
  // A card within a segment leaves room for the foot of its box.
  const footOf = (cell: Cell): number => (cell.kind === 'step' && !endsSegment(cell.step) ? 4 : 0);
  const heights: number[] = [];
  for (const [cell, row] of rows) heights[row] = Math.max(heights[row] ?? 0, heightOf(cell) + footOf(cell));
  const tops = [headHeight];
  for (const height of heights) tops.push((tops.at(-1) as number) + height + rowGap);
  return lanes.map((lane) =>
    lane.map((cell) => {
      const top = tops[rows.get(cell) as number];
      return { cell, card: cardIn(cell), top, bottom: top + heightOf(cell) };
    }),
  );
}
