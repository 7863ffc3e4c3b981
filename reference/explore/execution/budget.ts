// What a search may spend. Work is counted in steps, so that all that depends on it is the same in every run.
import type { Host } from '../../host.js';

export interface Budget {
  readonly seconds?: number;
  readonly steps?: number;
  readonly megabytes?: number;
}

export class BudgetSpent extends Error {
  constructor(
    message: string,
    readonly limit: keyof Budget | 'user' | 'enough',
  ) {
    super(message);
  }
}

/** Asking the host costs more than a step does. */
const stepsBetweenLooks = 10_000;
const millisecondsBetweenNews = 200;
/** The budget is better seen between statements, so the host ends the work a little later. */
const graceMilliseconds = 100;

export class Meter {
  steps = 0;
  private readonly limits: Required<Budget>;
  private deadline: number;
  private nextLook = 0;
  private nextNews = 0;

  constructor(
    { seconds = 60, steps = Infinity, megabytes = 2048 }: Budget,
    private readonly host: Host,
    private readonly onProgress?: () => void,
  ) {
    this.limits = { seconds, steps, megabytes };
    this.deadline = host.now() + seconds * 1000;
  }

  /** Lowers the limits to so much more. */
  allowOnly({ steps = Infinity, seconds = Infinity }: Budget): void {
    Object.assign(this.limits, { steps: Math.min(this.limits.steps, this.steps + steps) });
    this.deadline = Math.min(this.deadline, this.host.now() + seconds * 1000);
  }

  spend(steps: number): void {
    const { limits } = this;
    this.steps += steps;
    if (this.steps > limits.steps)
      throw new BudgetSpent(`the search reached its limit of ${limits.steps} steps`, 'steps');
    const now = this.host.now();
    if (now > this.deadline) throw this.timeIsUp();
    if (this.steps < this.nextLook && now < this.nextNews) return;
    this.nextLook = this.steps + stepsBetweenLooks;
    this.reserve(0);
    if (now < this.nextNews) return;
    this.nextNews = now + millisecondsBetweenNews;
    this.onProgress?.();
  }

  reserve(bytes: number): void {
    const { megabytes } = this.limits;
    if (megabytes === Infinity || this.host.memoryUsed() + bytes <= megabytes * 2 ** 20) return;
    throw new BudgetSpent(`the search reached its limit of ${megabytes} MB`, 'megabytes');
  }

  /** Does the work, and gives what ended it early, if anything did. */
  within(work: () => void): BudgetSpent | undefined {
    const { interruptibly } = this.host;
    try {
      const end = interruptibly ? interruptibly(work, this.deadline - this.host.now() + graceMilliseconds) : work();
      if (end === 'interrupted') return new BudgetSpent('the search was interrupted', 'user');
      return end === 'timed-out' ? this.timeIsUp() : undefined;
    } catch (error) {
      if (error instanceof BudgetSpent) return error;
      throw error;
    }
  }

  private timeIsUp(): BudgetSpent {
    return new BudgetSpent(`the search reached its limit of ${this.limits.seconds} s`, 'seconds');
  }
}
