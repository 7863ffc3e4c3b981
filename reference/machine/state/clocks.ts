/**
 * A vector clock: for each image of the initial team, the number of its last segment that is known to come before
 * (11.6.2). Entry 0 is unused, so that an image's index is its position. Clocks are never changed in place.
 */
export type Clock = readonly number[];

export function zeroClock(images: number): Clock {
  return new Array<number>(images + 1).fill(0);
}

export function join(first: Clock, second: Clock | undefined): Clock {
  return second === undefined ? first : first.map((segment, image) => Math.max(segment, second[image]));
}

export function withSegment(clock: Clock, image: number, segment: number): Clock {
  return clock.with(image, segment);
}
