// One execution. Each image runs until it ends, waits, or reaches an operation that competes with other images'.
// Only when all have done so is there a choice to make, and the scheduler makes it.
import { toUtf8 } from '../bytes.js';
import type { ParallelInstruction } from '../core/parallel.js';
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import { ErrorCondition } from '../library/faults.js';
import type { Stream } from '../library/io/outside.js';
import { injectFailure, isReady, parallelRules } from '../machine/parallel/rules.js';
import { initialConfiguration } from '../machine/start.js';
import type { Configuration, Image } from '../machine/state/configuration.js';
import { nextInstruction } from '../machine/state/frames.js';
import type { Rule } from '../machine/state/rule.js';
import { runSerially, step } from '../machine/step.js';
import type { InjectedFailure, Schedule } from './schedule.js';
import type { Contender } from './search-tree.js';

export interface Scheduler {
  /** The image to go next, or undefined to abandon the execution. Those that have waited longest come first. */
  chooseImage(contenders: readonly Contender[]): number | undefined;
  /** Whether an image fails on reaching an image control statement. */
  chooseFailure(failure: InjectedFailure, failuresSoFar: number): boolean;
}

export interface ExecutionSettings {
  readonly images: number;
  readonly arguments: readonly string[];
  readonly host: Host;
  readonly scheduler: Scheduler;
  /** Whether the other images go on as far as they can once one has begun error termination. */
  readonly outlastErrors: boolean;
  readonly write: (stream: Stream, image: number, text: string) => void;
  /** Told of the steps taken, now and then; throws to end the execution. */
  readonly spend?: (steps: number) => void;
  readonly onRule?: (rule: Rule, image: Image) => void;
  /** Makes every parallel operation a choice, as a yardstick for the reduction. */
  readonly everyOperationCompetes?: boolean;
}

export type Conclusion = 'finished' | 'error-termination' | 'deadlock' | 'abandoned';

/** Steps that an image may take before the next has its turn, so that a long loop starves nobody. */
const timeSlice = 50_000;

const isRunning = (image: Image): boolean => image.status === 'active' && image.sync.ending === undefined;

export class Execution {
  private started: Configuration | undefined;
  private readonly choices: number[] = [];
  private readonly failures: InjectedFailure[] = [];
  private readonly controlStatements = new Map<Image, number>();
  /** Least recently chosen first, which lets the partner of a polling image move. */
  private queue = new Set<Image>();
  private terminating = false;

  constructor(
    private readonly program: Program,
    private readonly settings: ExecutionSettings,
  ) {}

  /** Made on first use, so that a fault in initialising saved variables is one of `run`'s. */
  get configuration(): Configuration {
    return (this.started ??= this.start());
  }

  private start(): Configuration {
    const { program, settings } = this;
    const { images, host } = settings;
    const write = (stream: Stream, image: number, text: string): void => {
      this.configuration.images[image - 1].sync.effects++;
      settings.write(stream, image, text);
    };
    return initialConfiguration(program, { images, arguments: settings.arguments, host, write });
  }

  get schedule(): Schedule {
    return { choices: this.choices, failures: this.failures };
  }

  /** Throws what the machine throws: a race, a mismatch, a violation, or something unsupported. */
  run(): Conclusion {
    this.queue = new Set(this.configuration.images);
    for (;;) {
      this.settle();
      if (this.isCutShort()) return 'error-termination';
      const waiting = [...this.queue].filter(isRunning);
      const contenders = waiting.filter((image) => this.competes(image)).map(contenderOf);
      const possible = contenders.filter(({ enabled }) => enabled).length;
      // The scheduler also sees the last state, where operations that never became possible still stand.
      const chosen = this.settings.scheduler.chooseImage(contenders);
      if (possible === 0 && this.terminating) return 'error-termination';
      if (possible === 0) return waiting.length > 0 ? 'deadlock' : 'finished';
      if (chosen === undefined) return 'abandoned';
      if (possible > 1) this.choices.push(chosen);
      const image = this.configuration.images[chosen - 1];
      this.queue.delete(image);
      this.queue.add(image);
      this.guarded(image, () => this.complete(image));
    }
  }

  private isCutShort(): boolean {
    return this.terminating && !this.settings.outlastErrors;
  }

  private competes({ sync }: Image): boolean {
    return sync.request !== undefined && (sync.request.claims !== undefined || !!this.settings.everyOperationCompetes);
  }

  private canGoAlone(image: Image): boolean {
    return isRunning(image) && !this.competes(image) && isReady(image);
  }

  private settle(): void {
    for (let moved = true; moved;) {
      moved = false;
      for (const image of this.configuration.images) {
        if (this.isCutShort() || !this.canGoAlone(image)) continue;
        this.guarded(image, () => this.takeTurn(image));
        moved = true;
      }
    }
  }

  private takeTurn(image: Image): void {
    const { onRule, spend } = this.settings;
    if (image.sync.request !== undefined) this.complete(image);
    if (!isRunning(image)) return;
    const steps = runSerially(image, timeSlice, onRule && ((rule: Rule): void => onRule(rule, image)));
    spend?.(steps + 1);
    if (steps < timeSlice) this.arrive(image);
  }

  private arrive(image: Image): void {
    const instruction = nextInstruction(image) as ParallelInstruction;
    if (parallelRules[instruction.op].control) {
      const failure = { image: image.index, statement: (this.controlStatements.get(image) ?? 0) + 1 };
      this.controlStatements.set(image, failure.statement);
      if (this.settings.scheduler.chooseFailure(failure, this.failures.length)) {
        this.failures.push(failure);
        return injectFailure(image);
      }
    }
    step(image);
  }

  private complete(image: Image): void {
    const rule = step(image);
    this.settings.onRule?.(rule, image);
  }

  /** Turns an unhandled error condition into error termination, and reports how an image ends. */
  private guarded(image: Image, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof ErrorCondition)) throw error;
      const { file, line, column } = error.span ?? image.instruction.span;
      const message = `${toUtf8(file)}:${line}:${column}: error termination on image ${image.index}: ${error.message}`;
      image.sync.ending = { error: true, status: undefined, message };
    }
    const { ending } = image.sync;
    if (ending?.message !== undefined) this.settings.write('stderr', image.index, `${ending.message}\n`);
    if (ending?.error) this.terminating = true;
  }
}

function contenderOf(image: Image): Contender {
  const { request, requestsMade, clock } = image.sync;
  return { image: image.index, serial: requestsMade, claims: request?.claims ?? [], clock, enabled: isReady(image) };
}
