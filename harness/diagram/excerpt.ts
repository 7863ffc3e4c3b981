// Cuts a timeline down to the images and steps around those that matter.
import type { Step, Timeline } from '../../reference/timelines.js';
import { distinct, groupBy } from '../grouping.js';
import { cycleOfWaits, endOf } from './steps.js';

const usualLanes = 4;
/** When images must be left out, those that matter get partners beside them up to this many. */
const lanesWithPartners = 3;
const mostLanes = 6;
/** Lanes no longer than this are shown whole. */
const shortLane = 7;
/** Without a focus, a lane shows this many of its last steps. */
const lastSteps = 12;

export interface Excerpt {
  readonly images: readonly number[];
  readonly steps: ReadonlySet<Step>;
}

/** The steps on one side, as far as the `controls`th image control statement. */
function reach(side: readonly Step[], controls: number): Step[] {
  const steps: Step[] = [];
  for (const step of side.slice(0, 2 * controls)) {
    steps.push(step);
    if (step.kind === 'control' && --controls === 0) break;
  }
  return steps;
}

function around({ lanes }: Timeline, step: Step): Step[] {
  const lane = lanes[step.image - 1];
  const at = lane.indexOf(step);
  return [...reach(lane.slice(0, at).reverse(), 2), step, ...reach(lane.slice(at + 1), 1)];
}

function imagesFor(timeline: Timeline, focus: readonly Step[]): number[] {
  const all = timeline.lanes.map((_, at) => at + 1);
  if (all.length <= usualLanes || focus.length === 0) return all.slice(0, usualLanes);
  const cycle = focus.some(({ awaited }) => awaited) ? cycleOfWaits(timeline) : [];
  const alike = [...groupBy(focus, ({ span }) => `${span.file}:${span.line}`).values()];
  const unlike = alike.map((steps) => steps.find(({ image }) => cycle.includes(image)) ?? steps[0]);
  const needed = distinct([...cycle, ...unlike.map(({ image }) => image)]).slice(0, mostLanes);
  const partners = unlike
    .flatMap((step) => around(timeline, step))
    .flatMap(({ follows, awaited = [] }) => [...awaited, ...follows.map(({ image }) => image)]);
  const related = distinct([...needed, ...focus.map(({ image }) => image), ...partners]);
  const count = Math.max(2, needed.length, Math.min(related.length, lanesWithPartners));
  return distinct([...related, ...all])
    .slice(0, count)
    .sort((one, other) => one - other);
}

export function excerptOf(timeline: Timeline, focus: readonly Step[]): Excerpt {
  const images = imagesFor(timeline, focus);
  const lanes = images.map((image) => timeline.lanes[image - 1]);
  if (lanes.every((lane) => lane.length <= shortLane)) return { images, steps: new Set(lanes.flat()) };
  const shown = focus.filter(({ image }) => images.includes(image));
  const core = new Set(
    focus.length > 0
      ? shown.flatMap((step) => around(timeline, step))
      : lanes.flatMap((lane) => lane.slice(-lastSteps)),
  );
  const meetings = new Set([...core].flatMap(({ meeting }) => meeting ?? []));
  const sources = new Set([...core].flatMap(({ follows }) => follows.map((segment) => endOf(timeline, segment))));
  const isKept = (step: Step): boolean =>
    core.has(step) || sources.has(step) || (step.meeting !== undefined && meetings.has(step.meeting));
  // Where an image has got to matters if another is left waiting.
  const isStuck = shown.some(({ isUnfinished }) => isUnfinished);
  const steps = lanes.flatMap((lane) => {
    const kept = lane.filter(isKept);
    return isStuck || kept.length === 0 ? [...kept, ...lane.slice(-1)] : kept;
  });
  return { images, steps: new Set(steps) };
}
