/**
 * A vector clock: for each image of the initial team, the number of its last segment that is known to come before
 * (11.6.2). Entry 0 is unused, so that an image's index is its position. Clocks are never changed in place.
 */
export type Clock = readonly number[];

export function zeroClock(images: number): Clock {
  return new Array<number>(images + 1).fill(0);
}

export function join(first: Clock, second: Clock | undefined): Clock {
  let joined: number[] | undefined;
  for (let image = 1; second !== undefined && image < first.length; image++) {
    if (second[image] > first[image]) (joined ??= first.slice())[image] = second[image];
  }
  return joined ?? first;
}

export function withSegment(clock: Clock, image: number, segment: number): Clock {
  const changed = clock.slice();
  changed[image] = segment;
  return changed;
}
