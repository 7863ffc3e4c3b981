// Bounds and cobounds, as declarations and ALLOCATE give them (8.5.6, 8.5.8).
import type { Bounds } from '../../core/instructions.js';
import { Violation } from '../../library/faults.js';
import type { Frame } from '../state/configuration.js';
import type { Cobounds } from '../state/store.js';
import { prepareOptionalInteger } from './expressions.js';

/** A dimension without an upper bound gets the extent 0. */
export function prepareBounds(bounds: readonly Bounds[]): (frame: Frame) => { lower: number[]; shape: number[] } {
  const lowers = bounds.map(({ lower }) => prepareOptionalInteger(lower));
  const uppers = bounds.map(({ upper }) => prepareOptionalInteger(upper));
  return (frame) => {
    const lower = lowers.map((bound) => bound?.(frame) ?? 1);
    return { lower, shape: uppers.map((bound, at) => (bound ? Math.max(0, bound(frame) - lower[at] + 1) : 0)) };
  };
}

export function prepareCobounds(cobounds: readonly Bounds[] = []): (frame: Frame) => Cobounds | undefined {
  if (cobounds.length === 0) return () => undefined;
  const evaluate = prepareBounds(cobounds);
  return (frame) => {
    const { lower, shape } = evaluate(frame);
    const extents = shape.slice(0, -1);
    if (extents.includes(0)) throw new Violation('an upper cobound is less than its lower cobound', '8.5.6.3');
    return { lower, extents, depth: frame.image.sync.teams.length };
  };
}
