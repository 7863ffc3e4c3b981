/** How an operation uses something that images compete for. */
export type Use = 'read' | 'write' | 'acquire' | 'release' | 'post' | 'add' | 'and' | 'or' | 'xor' | 'end' | 'fail';

/** A lock, an event, an atomic variable or an image's status, named alike in every execution. */
export interface Claim {
  readonly resource: string;
  readonly use: Use;
}

/** Two uses of one of these kinds give the same state in either order. */
const commutesWithItself: ReadonlySet<Use> = new Set(['read', 'add', 'and', 'or', 'xor', 'end', 'fail']);

export function usesConflict(first: Use, second: Use): boolean {
  if (first === second) return !commutesWithItself.has(first);
  // A waiting LOCK and the holder's UNLOCK are never possible at once, so there is no order to choose.
  return !((first === 'acquire' && second === 'release') || (first === 'release' && second === 'acquire'));
}

/** Whether the order of two operations by different images can matter. A failure can affect any of them. */
export function conflict(first: readonly Claim[], second: readonly Claim[]): boolean {
  return first.some((one) =>
    second.some(
      (other) =>
        (one.use === 'fail') !== (other.use === 'fail') ||
        (one.resource === other.resource && usesConflict(one.use, other.use)),
    ),
  );
}

export function statusClaim(image: number, use: Use): Claim {
  return { resource: `status ${image}`, use };
}
