// Dynamic partial-order reduction with sleep sets, after Flanagan and Godefroid (2005).
//
// Only the path of the current execution is kept; the next execution replays it up to the deepest choice that has an
// untried option. An option is added when two conflicting operations are seen that segment order does not fix.
// Segment order knows less than true causality, which can only add options. An image sleeps while everything it
// could lead to has been covered by an earlier sibling, so no two finished executions are equivalent.
import type { Clock } from '../machine/state/clocks.js';
import { conflict, type Claim } from '../machine/state/competition.js';

/** An image that stands at a competing operation. */
export interface Contender {
  readonly image: number;
  /** Counts the image's operations, so that one operation is recognised at several choices. */
  readonly serial: number;
  readonly claims: readonly Claim[];
  readonly clock: Clock;
  readonly enabled: boolean;
}

interface OrderChoice {
  readonly kind: 'order';
  readonly contenders: readonly Contender[];
  readonly asleep: readonly Contender[];
  readonly toTry: Set<Contender>;
  readonly tried: Contender[];
  chosen: Contender;
}

interface FailureChoice {
  readonly kind: 'failure';
  fails: boolean;
}

export class SearchTree {
  private readonly path: (OrderChoice | FailureChoice)[] = [];
  private depth = 0;
  /** The order choices passed in this execution, by the image that went. */
  private readonly history = new Map<number, OrderChoice[]>();
  private previous: OrderChoice | undefined;

  /** Without `reduced`, every order is tried: the yardstick for the reduction. */
  constructor(private readonly reduced: boolean) {}

  /** The image to go next, or undefined if none can, or all that follows has been seen. Earlier ones are preferred. */
  chooseImage(contenders: readonly Contender[]): number | undefined {
    const replayed = this.path[this.depth];
    const choice = replayed?.kind === 'order' ? replayed : this.extend(contenders);
    if (choice === undefined) return undefined;
    this.depth++;
    this.previous = choice;
    const { image } = choice.chosen;
    const past = this.history.get(image) ?? [];
    past.push(choice);
    this.history.set(image, past);
    return image;
  }

  /** Whether to inject a failure here. Both answers are given in turn. */
  chooseFailure(): boolean {
    const choice = (this.path[this.depth++] ??= { kind: 'failure', fails: false });
    return choice.kind === 'failure' && choice.fails;
  }

  /** Prepares the next execution; false when there is none. */
  advance(): boolean {
    this.depth = 0;
    this.previous = undefined;
    this.history.clear();
    for (let choice = this.path.at(-1); choice !== undefined; this.path.pop(), choice = this.path.at(-1)) {
      if (takeNextOption(choice)) return true;
    }
    return false;
  }

  private extend(contenders: readonly Contender[]): OrderChoice | undefined {
    if (this.reduced) for (const contender of contenders) this.addReversals(contender);
    const asleep = this.reduced && this.previous ? stillAsleep(this.previous) : [];
    const awake = contenders.filter((one) => one.enabled && !asleep.some(({ image }) => image === one.image));
    const [chosen] = awake;
    if (chosen === undefined) return undefined;
    const toTry = new Set(this.reduced ? [] : awake);
    const choice: OrderChoice = { kind: 'order', contenders, asleep, toTry, tried: [], chosen };
    this.path.push(choice);
    if (this.reduced) for (const contender of contenders) addReversal(choice, contender);
    return choice;
  }

  private addReversals(contender: Contender): void {
    const { previous } = this;
    if (previous === undefined) return;
    // An operation that was already pending was compared with everything up to the last choice.
    if (previous.contenders.some((other) => isSameOperation(other, contender))) return;
    for (const [image, past] of this.history) {
      if (image === contender.image) continue;
      for (let index = past.length - 1; index >= 0 && !precedes(past[index].chosen, contender); index--) {
        addReversal(past[index], contender);
      }
    }
  }
}

function isSameOperation(first: Contender, second: Contender): boolean {
  return first.image === second.image && first.serial === second.serial;
}

function precedes(earlier: Contender, later: Contender): boolean {
  return later.clock[earlier.image] >= earlier.clock[earlier.image];
}

/** Arranges for `later` to be tried before the operation that was chosen, if their order can matter. */
function addReversal(choice: OrderChoice, later: Contender): void {
  if (choice.chosen.image === later.image || !conflict(choice.chosen.claims, later.claims)) return;
  const enabled = choice.contenders.filter((contender) => contender.enabled);
  const itself = enabled.find((contender) => isSameOperation(contender, later));
  // If it was not yet possible there, any other image may be the one that leads to it.
  for (const option of itself ? [itself] : enabled) choice.toTry.add(option);
}

function stillAsleep({ asleep, tried, chosen }: OrderChoice): Contender[] {
  return [...asleep, ...tried].filter((sleeper) => !conflict(sleeper.claims, chosen.claims));
}

function takeNextOption(choice: OrderChoice | FailureChoice): boolean {
  if (choice.kind === 'failure') {
    if (choice.fails) return false;
    choice.fails = true;
    return true;
  }
  choice.tried.push(choice.chosen);
  const covered = new Set([...choice.tried, ...choice.asleep].map(({ image }) => image));
  const next = [...choice.toTry].find(({ image }) => !covered.has(image));
  if (next === undefined) return false;
  choice.chosen = next;
  for (const contender of choice.contenders) addReversal(choice, contender);
  return true;
}
