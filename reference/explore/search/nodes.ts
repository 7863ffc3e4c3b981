// The choices on the path of a depth-first search, and which of their options must be tried.
import type { Instruction } from '../../core/instructions.js';
import type { Place } from '../../library/faults.js';
import type { Clock } from '../../machine/state/clocks.js';
import { conflict } from '../../machine/state/competition.js';
import type { Contender, Execution } from '../execution/execution.js';
import type { Hash } from '../execution/hash.js';
import type { History } from '../execution/history.js';
import type { Consumption } from '../execution/runner.js';
import type { Future, PackedFuture } from './futures.js';

export type Option =
  | { readonly kind: 'move'; readonly contender: Contender }
  | { readonly kind: 'answer'; readonly fails: boolean }
  /** One turn of a polling loop by these images, and then so many more at once. */
  | { readonly kind: 'repeat'; readonly cycle: readonly number[]; readonly turns: number }
  | { readonly kind: 'leap'; readonly image: number; readonly milliseconds: number };

/** A state that the search has met. */
export interface Visit {
  /** The images that were not tried there. */
  readonly asleep: readonly number[];
  /** Its number in the order of the search, until every state that can lead back to it has been searched. */
  open: number | undefined;
  future: PackedFuture | undefined;
}

/** What is needed to see that a later state is this one but for counters and clocks. */
export interface Pace {
  readonly unpaced: Hash;
  readonly counters: readonly number[];
  readonly clockReadings: readonly number[];
  /** The nearest earlier node that is alike in this way. */
  readonly hidden: Node | undefined;
}

export class Node {
  option: Option | undefined;
  /** The waits that followed the option. */
  consumptions: readonly Consumption[] = [];
  future: Future | undefined;
  saved: Execution | undefined;
  savedCells = 0;
  visit: Visit | undefined;
  pace: Pace | undefined;
  clocks: readonly Clock[] = [];
  /** The lowest number of an open state that it leads to (Tarjan's algorithm). */
  low: number;
  isOnCycle = false;
  /** Whether it leads out of its cycles, other than by a failure. */
  hasExit = false;
  /** Where images stand in the cycles that it is on. */
  standing: Place[] = [];
  /** The images whose move changes nothing here. */
  readonly idle: number[] = [];
  readonly tried: Contender[] = [];
  /** The waits for a time-out that have been seen to begin here. */
  timeOuts: Set<string> | undefined;
  private readonly pending: Option[] = [];
  private readonly wanted = new Set<number>();
  /** If one of these turns out to be idle, any other image may be the one that lets it go on. */
  private readonly awaited: number[] = [];
  private hasMoved = false;

  constructor(
    readonly index: number,
    readonly depth: number,
    readonly history: History,
    /** Absent when the question is whether an image fails. */
    readonly contenders: readonly Contender[] | undefined,
    readonly instructions: readonly Instruction[],
    readonly asleep: readonly Contender[],
    /** Images that were idle a moment ago, and are best tried last. */
    readonly drowsy: readonly number[],
  ) {
    this.low = index;
    if (contenders === undefined) this.pending.push({ kind: 'answer', fails: true }, { kind: 'answer', fails: false });
  }

  /** Undefined when all that is needed has been tried. */
  nextOption(): Option | undefined {
    if (this.pending.length === 0 && !this.hasMoved) {
      const awake = this.contenders?.filter((each) => this.isAvailable(each) && !this.wanted.has(each.image)) ?? [];
      const first = awake.find(({ image }) => !this.drowsy.includes(image)) ?? awake.at(0);
      if (first) this.want(first);
    }
    return (this.option = this.pending.pop());
  }

  /** Whether the current option is sure to be the last. */
  get isExhausted(): boolean {
    const count = this.contenders?.reduce((sum, { enabled }) => sum + Number(enabled), 0) ?? 0;
    return this.pending.length === 0 && this.wanted.size === count && this.pace === undefined;
  }

  addOption(option: Option): void {
    this.pending.push(option);
  }

  /** The current move has led somewhere. */
  noteTried(contender: Contender): void {
    this.hasMoved = true;
    // An image that only computes is moved on by every other move too.
    if (contender.claims.length > 0) this.tried.push(contender);
  }

  noteIdle({ image }: Contender): void {
    this.idle.push(image);
    if (this.awaited.includes(image)) this.wantAll();
  }

  /** A reduction may put a move off for ever round a cycle, so there nothing is put off. */
  noteCycle(): void {
    if (this.isOnCycle) return;
    this.isOnCycle = true;
    this.wantAll();
  }

  wantAll(): void {
    for (const contender of this.contenders?.toReversed() ?? []) if (this.isAvailable(contender)) this.want(contender);
  }

  /** An operation that the image performs later has to be tried before `move`. */
  reverse(move: Contender, image: number): void {
    const contender = this.contenders?.find((each) => each.image === image);
    // If it cannot go here, any other image may be the one that leads to it.
    if (!contender?.enabled) return this.wantAll();
    // Whatever else could wake it, or end its polling, conflicts with such a move too, and so is tried anyway.
    const isDominated =
      contender.claims.length > 0 &&
      contender.claims.every((claim) =>
        move.claims.some(({ resource, use }) => resource === claim.resource && (use === 'write' || use === 'acquire')),
      );
    if (!this.isAvailable(contender)) return isDominated ? undefined : this.wantAll();
    this.want(contender);
    if (isDominated) return;
    if (this.idle.includes(image)) this.wantAll();
    else this.awaited.push(image);
  }

  /** The images that need not be tried after the current option, since an earlier one covers all that they lead to. */
  asleepAfter(): readonly Contender[] {
    const { option } = this;
    if (this.isOnCycle || option === undefined) return [];
    if (option.kind !== 'move') return option.kind === 'answer' ? this.asleep : [];
    if (this.asleep.length + this.tried.length === 0) return this.asleep;
    return [...this.asleep, ...this.tried].filter(({ claims }) => !conflict(claims, option.contender.claims));
  }

  private isAvailable({ enabled, image }: Contender): boolean {
    return enabled && (this.isOnCycle || !this.asleep.some((sleeper) => sleeper.image === image));
  }

  private want(contender: Contender): void {
    if (this.wanted.size < this.wanted.add(contender.image).size) this.pending.push({ kind: 'move', contender });
  }
}
