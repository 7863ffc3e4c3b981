// Time-outs. A turn of a polling loop that sees nothing new leaves the state as it was, but for counters and clocks.
// The search need not take such turns one by one. It cuts the cycle, and instead tries what lies at its far end: the
// last turns before a counter reaches a limit, and the first turn after a clock has passed one.
import { intolerance, withTolerance } from '../../library/faults.js';
import { prepareExpression } from '../../machine/evaluation/expressions.js';
import { integersOf } from '../../machine/state/store.js';
import type { Counter, Fingerprint, Fingerprinter } from '../equality/fingerprint.js';
import type { Execution } from '../execution/execution.js';
import { lastMoves } from '../execution/history.js';
import type { Runner } from '../execution/runner.js';
import type { Jump } from '../execution/schedule.js';

/** With no more turns left than this, a loop is searched turn by turn. */
export const FEW_TURNS = 8;
/** The turns that are left to be searched after a jump. */
export const LAST_TURNS = 3;
/** A count that would take longer than this never ends. */
const ENDLESS = 2 ** 52;
/** A default integer counts milliseconds up to about here. */
const LATEST_TIME = 2 ** 31 - 2 ** 24;
const LEAST_LEAP = 16;

export function valueOf({ storage, isWide }: Counter): number {
  return isWide ? Number(integersOf(storage)[0]) : storage.numbers[0];
}

function limitsOf({ role, frame }: Counter): number[] | undefined {
  if (role.kind === 'trips') return [0];
  try {
    return role.limits.map((limit) => Number(withTolerance(intolerance, () => prepareExpression(limit)(frame))));
  } catch {
    return undefined;
  }
}

/** How many more turns leave every comparison of a counter as it is. `before` has their values one turn ago. */
export function turnsLeft(counters: readonly Counter[], before: readonly number[]): number {
  let turns = Infinity;
  counters.forEach((counter, at) => {
    const step = valueOf(counter) - before[at];
    if (step === 0) return;
    for (const limit of limitsOf(counter) ?? [before[at]]) {
      const distance = (limit - before[at]) / step;
      if (distance >= 0) turns = Math.min(turns, Math.floor(distance) - 1);
    }
  });
  return turns > ENDLESS ? Infinity : turns;
}

export class TimeOuts {
  constructor(
    private readonly runner: Runner,
    private readonly fingerprinter: Fingerprinter,
  ) {}

  /** Lets the images go in this order, with none failing. False if one cannot. */
  follow(execution: Execution, images: readonly number[]): boolean {
    const { runner } = this;
    return images.every((image) => {
      const contenders = runner.contenders(execution);
      if (!contenders.some((each) => each.image === image && each.enabled)) return false;
      runner.move(execution, image, contenders);
      while (execution.asked !== undefined) runner.answer(execution, false);
      return true;
    });
  }

  /** False if the jump does not fit the execution. */
  jump(execution: Execution, jump: Jump): boolean {
    const { history, configuration } = execution;
    const fits =
      'turns' in jump ? this.repeat(execution, jump.moves, jump.turns) : jump.image <= configuration.images.length;
    if (fits && 'milliseconds' in jump)
      configuration.images[jump.image - 1].surroundings.milliseconds += jump.milliseconds;
    execution.history = { ...history, jumps: [...history.jumps, jump] };
    return fits;
  }

  /**
   * The least leap of an image's clock that changes what the turn of a loop does: 0 if it is about to change anyway,
   * and undefined if none does. It uses up the execution.
   */
  findLeap(execution: Execution, cycle: readonly number[], image: number): number | undefined {
    const { surroundings } = execution.configuration.images[image - 1];
    const began = surroundings.milliseconds;
    const usual = this.turn(execution, cycle);
    if (usual === undefined || String(this.turn(execution, cycle)?.steps) !== String(usual.steps)) return 0;
    for (let leap = LEAST_LEAP; began + leap / 4 < LATEST_TIME; leap *= 4) {
      surroundings.milliseconds = Math.max(surroundings.milliseconds, Math.min(began + leap, LATEST_TIME));
      const tried = surroundings.milliseconds - began;
      // The clock may be read in one turn and tested in the next.
      if ([1, 2].some(() => String(this.turn(execution, cycle)?.steps) !== String(usual.steps))) return tried;
    }
    return undefined;
  }

  /** Takes one turn. Undefined unless that changes only counters and clocks; else what it adds to each counter. */
  private turn(
    execution: Execution,
    cycle: readonly number[],
  ): { counters: readonly Counter[]; steps: number[] } | undefined {
    const before = this.fingerprinter.take(execution) as Fingerprint;
    const values = before.counters.map(valueOf);
    if (!this.follow(execution, cycle)) return undefined;
    const { unpaced, counters } = this.fingerprinter.take(execution) as Fingerprint;
    const isSame = String(unpaced.digest) === String(before.unpaced.digest);
    return isSame ? { counters, steps: counters.map((counter, at) => valueOf(counter) - values[at]) } : undefined;
  }

  /** The first turn is taken, and shows what the others would add. */
  private repeat(execution: Execution, moves: number, turns: number): boolean {
    const cycle = lastMoves(execution.history, moves).map(({ image }) => image);
    const taken = cycle.length === moves ? this.turn(execution, cycle) : undefined;
    taken?.counters.forEach(({ storage, isWide }, at) => {
      const distance = taken.steps[at] * (turns - 1);
      if (isWide) integersOf(storage)[0] += BigInt(distance);
      else storage.numbers[0] += distance;
    });
    return taken !== undefined;
  }
}
