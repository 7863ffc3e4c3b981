// The record of one image's steps, and the search in it for a statement that a finding names.
import type { Span } from '../../diagnostics.js';
import type { Clock } from '../../machine/state/clocks.js';
import type { Step } from '../../timelines.js';

/** Shared by the steps of a meeting. It has a time once the meeting has been held. */
export interface Gathering {
  readonly team: number;
  readonly position: number;
  time?: number;
}

export type Draft = { -readonly [Field in keyof Step]: Step[Field] } & {
  /** The statements executed since the step before. */
  readonly since: Set<Span>;
  readonly begun: number;
  gathering?: Gathering;
  /** Of the segment that it ends. */
  clock?: Clock;
};

const isSame = (one: Span, other: Span): boolean =>
  one.line === other.line && one.column === other.column && one.file === other.file;

export class Lane {
  readonly steps: Draft[] = [];
  since = new Set<Span>();
  /** The parallel statement that has begun and not completed. */
  pending: Draft | undefined;
  /** How many more steps are wanted. */
  room = Infinity;
  /** The image's count of meetings in each team, when it last began a statement. */
  meetings: readonly number[] = [];

  constructor(
    readonly image: number,
    /** The image's, when it last completed a statement. */
    public clock: Clock,
    private readonly mostSteps: number,
  ) {}

  get segment(): number {
    return this.clock[this.image];
  }

  add(kind: Step['kind'], span: Span, time: number): Draft | undefined {
    if (this.room-- <= 0) return undefined;
    const step = { ...this.draft(kind, span, time, this.segment), since: this.since };
    this.since = new Set();
    if (this.steps.push(step) > 2 * this.mostSteps && this.room === Infinity) {
      this.steps.splice(0, this.mostSteps);
      this.steps[0].isAfterGap = true;
    }
    return step;
  }

  /** Takes back the last step. */
  retract(): void {
    this.since = new Set([...(this.steps.pop() as Draft).since, ...this.since]);
  }

  /** The step for the latest execution of a statement, in `segment` if that is known. A serial one gets a new step. */
  locate(span: Span, segment: number | undefined, now: number, isCurrent: boolean): Draft | undefined {
    const isIn = (spans: Set<Span>): boolean => [...spans].some((each) => isSame(each, span));
    const fits = (each: number): boolean => segment === undefined || each === segment;
    const isOpen = !this.pending && fits(this.segment);
    if (isOpen && (isCurrent || isIn(this.since))) return this.insert(this.steps.length, span, now, this.segment);
    for (let at = this.steps.length - 1; at >= 0; at--) {
      const step = this.steps[at];
      if (!fits(step.segment)) continue;
      if (isSame(step.span, span) && step.kind !== 'output' && step.place === undefined) return step;
      if (isIn(step.since)) return this.insert(at, span, step.begun - 0.5, step.segment);
    }
    if (segment === undefined) return undefined;
    // It is among the steps that were not kept, or it stands for a whole call.
    const later = this.steps.findIndex((step) => step.segment >= segment);
    if (later < 0) return this.insert(this.steps.length, span, now, segment);
    const { begun, isAfterGap } = this.steps[later];
    return Object.assign(this.insert(later, span, begun - 0.5, segment), { isAfterGap });
  }

  private insert(at: number, span: Span, time: number, segment: number): Draft {
    this.steps.splice(at, 0, this.draft('serial', span, time, segment));
    return this.steps[at];
  }

  private draft(kind: Step['kind'], span: Span, time: number, segment: number): Draft {
    return { kind, span, image: this.image, segment, time, begun: time, times: 1, follows: [], since: new Set() };
  }
}
