// Watches one run and keeps its timeline. The order between segments is read off the clocks that the race detector
// uses, so a diagram cannot disagree with a verdict. Each image keeps only its latest steps, so memory is bounded.
import { decodeText } from '../../bytes.js';
import type { Span } from '../../diagnostics.js';
import type { Place } from '../../library/faults.js';
import { describeWait, isReady, parallelRules } from '../../machine/parallel/rules.js';
import { withSegment, zeroClock, type Clock } from '../../machine/state/clocks.js';
import type { Image } from '../../machine/state/configuration.js';
import type { Request } from '../../machine/state/synchronisation.js';
import type { Ending, Finding, Location } from '../../reports.js';
import type { Segment, Step, Timeline } from '../../timelines.js';
import { BudgetSpent } from '../execution/budget.js';
import { locationOf } from '../execution/findings.js';
import type { Observer } from '../execution/observer.js';
import { Lane, type Draft, type Gathering } from './lane.js';

const STEPS_KEPT = 2000;
const LEAST_STEPS_OF_LANE = 8;
const LONGEST_NOTE = 200;
/** A race is followed a little further, to show the statements that end its two segments. */
const STEPS_AFTER_RACE = 2;
const RULES_AFTER_RACE = 200_000;
/** Leaving out the implied orders takes the square of their number. */
const MOST_ORDERS_REDUCED = 64;

const linesOf = ({ locations }: Finding): string =>
  [...new Set(locations.map(({ file, line }) => `${file}:${line}`))].sort().join();

/** An execution has at most one deadlock, and where its loops stand is partly chance. */
const isSameFinding = (one: Finding, other: Finding): boolean =>
  one.rule === other.rule && (one.kind === 'deadlock' || linesOf(one) === linesOf(other));

const keyOf = ({ team, position }: Gathering): string => `${team}:${position}`;

/** An output statement that a finding names has a step already. */
const isEcho = (step: Draft, previous?: Draft): boolean =>
  step.kind === 'output' && previous?.place !== undefined && previous.span.line === step.span.line;

export class Recorder implements Observer {
  private readonly lanes: Lane[];
  private readonly gatherings = new Map<string, Gathering>();
  private images: readonly Image[] = [];
  private places: Location[] | undefined;
  private time = 0;
  private rulesLeft = Infinity;

  /** With a `subject`, it ends the run once that has happened. */
  constructor(
    images: number,
    private readonly subject?: Finding | Ending,
  ) {
    const mostSteps = Math.max(LEAST_STEPS_OF_LANE, Math.ceil(STEPS_KEPT / images));
    const zero = zeroClock(images);
    this.lanes = Array.from({ length: images }, (_, at) => new Lane(at + 1, withSegment(zero, at + 1, 1), mostSteps));
  }

  /** Undefined if the subject did not happen. */
  get timeline(): Timeline | undefined {
    if (this.subject && !this.places) return undefined;
    const lanes = this.lanes.map(({ steps }) =>
      steps.flatMap((draft, at) => (isEcho(draft, steps[at - 1]) ? [] : (this.finished(draft) ?? []))),
    );
    return { lanes, places: this.places ?? [] };
  }

  started(images: readonly Image[]): void {
    this.images = images;
  }

  executed(image: number, span: Span): void {
    const lane = this.lanes[image - 1];
    if (lane.steps.at(-1)?.span !== span) lane.since.add(span);
    if (this.rulesLeft-- <= 0) this.end();
  }

  began({ index, instruction, sync }: Image): void {
    const lane = this.lanes[index - 1];
    const { op } = sync.request as Request;
    if (op === 'selector-status') return;
    const step = lane.add(parallelRules[op].control ? 'control' : 'parallel', instruction.span, ++this.time);
    lane.pending = step;
    if (!step) return;
    step.isUnfinished = true;
    const team = sync.meetings.findIndex((count, id) => count !== lane.meetings[id]);
    if (team < 0) return void (step.clock = lane.clock);
    lane.meetings = sync.meetings.slice();
    const gathering = { team, position: sync.meetings[team] - 1 };
    step.gathering = this.gatherings.get(keyOf(gathering)) ?? gathering;
    this.gatherings.set(keyOf(gathering), step.gathering);
  }

  completed(image: Image): void {
    const lane = this.lanes[image.index - 1];
    const step = lane.pending;
    if (!step) return;
    if (image.sync.ending?.error) return this.noteError(image);
    this.settle(lane, step, image);
    if (image.status !== 'active') {
      step.kind = image.status === 'failed' ? 'failure' : 'stop';
      return;
    }
    if (step.gathering || step.place !== undefined) return;
    const previous = lane.steps.at(-2);
    // The end of a procedure synchronises only if it has a coarray to deallocate.
    if (step.kind === 'control' && step.segment === lane.segment) lane.retract();
    else if (step.kind === 'parallel' && previous?.kind === 'parallel' && previous.span === step.span) {
      Object.assign(previous, { times: previous.times + 1, time: step.time });
      lane.steps.pop();
    }
  }

  wrote(image: Image, text: string): void {
    const { ending } = image.sync;
    if (ending?.error) this.noteError(image);
    const step = ending ? undefined : this.lanes[image.index - 1].add('output', image.instruction.span, ++this.time);
    if (step) step.note = decodeText(text.slice(0, LONGEST_NOTE)).trim();
  }

  found(finding: Finding, places: readonly Place[]): void {
    if (this.places || !this.subject || !('rule' in this.subject) || !isSameFinding(finding, this.subject)) return;
    this.places = places.map(locationOf);
    places.forEach(({ image, span, segment }, place) => {
      const lane = this.lanes[image - 1] as Lane | undefined;
      const isCurrent = this.images[image - 1]?.instruction.span === span;
      const step =
        lane?.locate(span, segment, ++this.time, isCurrent) ??
        (place === 0 ? lane?.locate(span, lane.segment, this.time, true) : undefined);
      if (!step) return;
      step.place = place;
      if (finding.kind === 'violation' && places.length === 1) step.note = finding.message;
    });
    if (finding.kind !== 'race') this.end();
    for (const lane of this.lanes) lane.room = STEPS_AFTER_RACE;
    this.rulesLeft = RULES_AFTER_RACE;
  }

  private end(): never {
    throw new BudgetSpent('the timeline is complete', 'enough');
  }

  private settle(lane: Lane, step: Draft, { sync: { clock }, configuration }: Image): void {
    const { gathering } = step;
    const learnt = (image: number): boolean => image !== lane.image && clock[image] > lane.clock[image];
    Object.assign(step, { isUnfinished: false, time: ++this.time });
    // A meeting speaks for those at it, but an image may also learn there that another has failed.
    const isApart = (image: number): boolean => !gathering || this.images[image - 1].status === 'failed';
    step.follows = this.newlyFollowed(clock, (image) => learnt(image) && isApart(image));
    // With a stopped image, a meeting is not held, and stays on its team's list.
    if (gathering && !configuration.sync.teams[gathering.team].meetings.has(gathering.position)) {
      gathering.time ??= step.time;
      this.gatherings.delete(keyOf(gathering));
    }
    Object.assign(lane, { clock, pending: undefined });
  }

  private newlyFollowed(clock: Clock, learnt: (image: number) => boolean): Segment[] {
    const all = clock.flatMap((segment, image) => (learnt(image) ? [{ image, segment }] : []));
    if (all.length < 2 || all.length > MOST_ORDERS_REDUCED) return all;
    const clocks = all.map(
      ({ image, segment }) => this.lanes[image - 1].steps.findLast((step) => step.segment === segment)?.clock,
    );
    return all.filter(
      ({ image, segment }, at) => !clocks.some((each, other) => other !== at && each && each[image] >= segment),
    );
  }

  private noteError(image: Image): void {
    const { index, instruction, sync } = image;
    const lane = this.lanes[index - 1];
    if (lane.steps.at(-1)?.kind === 'error') return;
    const step = lane.pending ?? lane.add('error', instruction.span, this.time);
    if (!step) return;
    this.settle(lane, step, image);
    Object.assign(step, { kind: 'error', note: decodeText(sync.ending?.cause.slice(0, LONGEST_NOTE) ?? '') });
    const { subject } = this;
    if (!subject || 'rule' in subject || subject.image !== index || subject.line !== instruction.span.line) return;
    this.places = [locationOf({ span: instruction.span, image: index, note: 'begins error termination' })];
    step.place = 0;
    this.end();
  }

  /** Undefined for a statement that was only about to be executed. */
  private finished(draft: Draft): Step | undefined {
    const { kind, image, segment, span, time, times, follows, note, place, isAfterGap, gathering } = draft;
    const meeting = gathering?.time;
    const step = {
      kind,
      image,
      segment,
      span,
      time: meeting ?? time,
      times,
      follows,
      meeting,
      note,
      place,
      isAfterGap,
    };
    if (!draft.isUnfinished || meeting !== undefined) return step;
    const owner = this.images[image - 1];
    const { request, clock } = owner.sync;
    if (!request || isReady(owner)) {
      return place !== undefined || gathering || clock[image] > segment ? { ...step, isUnfinished: true } : undefined;
    }
    const awaited = parallelRules[request.op].wait?.awaited?.(owner, request.operands).map(({ index }) => index);
    return {
      ...step,
      isUnfinished: true,
      awaited,
      ...(place === undefined && { note: `waits ${describeWait(owner)}` }),
    };
  }
}
