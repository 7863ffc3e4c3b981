// What a timeline's steps have to do with each other.
import type { Segment, Step, Timeline } from '../../reference/timelines.js';

export const isLast = ({ kind }: Step): boolean => kind === 'stop' || kind === 'failure' || kind === 'error';
export const endsSegment = (step: Step): boolean => step.kind === 'control' || isLast(step);

export const endOf = ({ lanes }: Timeline, { image, segment }: Segment): Step | undefined =>
  lanes[image - 1].findLast((step) => step.segment === segment && endsSegment(step));

export const markedSteps = ({ lanes }: Timeline): Step[] =>
  lanes
    .flat()
    .filter(({ place }) => place !== undefined)
    .sort((one, other) => (one.place as number) - (other.place as number));

/** The steps in the order in which they happened. Those of one meeting make one moment. */
export function momentsOf(steps: readonly Step[]): Step[][] {
  const moments: Step[][] = [];
  for (const step of steps.toSorted((one, other) => one.time - other.time)) {
    const last = moments.at(-1);
    if (last && step.meeting !== undefined && last[0].meeting === step.meeting) last.push(step);
    else moments.push([step]);
  }
  return moments;
}

/** Images each of which waits for the next, and the last for the first; none if there is no such cycle. */
export function cycleOfWaits({ lanes }: Timeline): number[] {
  const awaitedBy = (image: number): readonly number[] => lanes[image - 1].at(-1)?.awaited ?? [];
  // What is left once every image that waits for none of the rest is taken away leads only into cycles.
  const stuck = new Set(lanes.map((_, at) => at + 1));
  for (let size = Infinity; stuck.size < size;) {
    size = stuck.size;
    for (const image of stuck) if (!awaitedBy(image).some((other) => stuck.has(other))) stuck.delete(image);
  }
  const path: number[] = [];
  for (let [image] = stuck; image !== undefined; image = awaitedBy(image).find((other) => stuck.has(other)) as number) {
    if (path.includes(image)) return path.slice(path.indexOf(image));
    path.push(image);
  }
  return [];
}
