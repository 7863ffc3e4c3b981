// Runs executions. Each image goes on until it ends, waits, or reaches an operation that competes with other images'.
// Only when all have done so is there a choice to make, and the caller makes it.
import { toUtf8 } from '../../bytes.js';
import type { Instruction } from '../../core/instructions.js';
import type { ParallelInstruction } from '../../core/parallel.js';
import type { Program } from '../../core/program.js';
import type { Host } from '../../host.js';
import { ErrorCondition, intolerance, withTolerance, type Violation } from '../../library/faults.js';
import type { Outside, Stream } from '../../library/io/outside.js';
import type { FastPath } from '../../machine/fast/regions.js';
import { waitingOf } from '../../machine/parallel/events.js';
import { injectFailure, isReady, parallelRules } from '../../machine/parallel/rules.js';
import { initialConfiguration, type Launch } from '../../machine/start.js';
import type { Image } from '../../machine/state/configuration.js';
import { nextInstruction } from '../../machine/state/frames.js';
import type { Rule } from '../../machine/state/rule.js';
import { runSerially, step } from '../../machine/step.js';
import type { RuleName } from '../../rule-names.js';
import type { Meter } from './budget.js';
import type { Discipline } from './discipline.js';
import { isRunning, newExecution, type Contender, type Execution } from './execution.js';
import type { Ledger } from './findings.js';
import { Hash } from './hash.js';
import { movesIn, type Move } from './history.js';
import type { Observer } from './observer.js';
import type { InjectedFailure } from './schedule.js';

export interface RunnerSettings {
  readonly images: number;
  readonly arguments: readonly string[];
  readonly host: Host;
  readonly input: Outside['input'];
  readonly meter: Meter;
  /** Without it, standard output is kept in the execution. */
  readonly write?: Outside['write'];
  /** Whether the other images go on as far as they can once one has begun error termination. */
  readonly outlastErrors: boolean;
  /** Whether to ask if the image fails on reaching this image control statement. */
  readonly mayFail: (failure: InjectedFailure, failuresSoFar: number) => boolean;
  readonly onRule?: (rule: Rule, image: Image) => void;
  readonly fastPath?: FastPath;
  readonly observer?: Observer;
  /** Makes every parallel operation a choice, as a yardstick for the reductions. */
  readonly everyOperationCompetes?: boolean;
}

/** A wait has consumed posts to an event, and left so many in its queue. */
export interface Consumption {
  readonly resource: string;
  readonly left: number;
}

/** Steps that an image may take before the next has its turn, so that a long loop starves nobody. */
const timeSlice = 50_000;
/** After this much work, images that are still computing let those that compete have a choice. */
const longestSettling = 4_000_000;
const costOfTurn = 1000;

export class Runner {
  /** The waits since the last move. */
  consumptions: Consumption[] = [];
  /** Whether a choice may be made while images are computing. A schedule of version 1 has none such. */
  yields = true;
  /** Watches the executions that are begun while it is set. */
  discipline: Discipline | undefined;
  private current: Execution | undefined;
  private moving: Image | undefined;

  constructor(
    readonly program: Program,
    readonly settings: RunnerSettings,
    public ledger: Ledger,
  ) {}

  /** The execution that was advanced last. */
  get execution(): Execution | undefined {
    return this.current;
  }

  /** Faults in arithmetic are noted, and not thrown, while the work goes on. */
  listening<Result>(work: () => Result): Result {
    return withTolerance(
      (rule, describe) => (this.moving ? this.report(this.moving, rule, describe) : intolerance(rule, describe)),
      work,
    );
  }

  /** Undefined if the saved variables cannot be initialised; the ledger then says why. */
  start(): Execution | undefined {
    const { images, host, input, meter } = this.settings;
    const outside: Outside = { host, input, write: (stream, image, text) => this.write(stream, image, text) };
    const listener: Launch['listener'] = {
      report: (image, rule, describe, other) => this.report(image, rule, describe, other),
      reserve: (bytes) => meter.reserve(bytes),
      observe: this.discipline?.observe.bind(this.discipline),
    };
    this.current = this.moving = undefined;
    try {
      return (this.current = newExecution(
        initialConfiguration(this.program, { images, arguments: this.settings.arguments, outside, listener }),
        this.discipline && { barriers: 0, byStorage: new Map() },
      ));
    } catch (error) {
      return void this.ledger.noteHalt(error, undefined, undefined);
    }
  }

  /** Runs until there is a question: whether `execution.asked` fails, or else which contender goes next. */
  settle(execution: Execution): void {
    this.runAlone(execution);
    this.discipline?.commit(execution);
  }

  private runAlone(execution: Execution): void {
    this.current = execution;
    const { images } = execution.configuration;
    for (let moved = true, work = 0; moved;) {
      moved = false;
      for (const image of images) {
        if (this.isCutShort(execution) || !this.canGoAlone(execution, image)) continue;
        work += this.takeTurn(execution, image) + costOfTurn;
        if (execution.asked !== undefined) return;
        moved = true;
      }
      if (work < longestSettling || !this.yields) continue;
      if (images.some((image) => isRunning(execution, image) && this.competes(image) && isReady(image))) return;
      work = 0;
    }
  }

  /** Those that have waited longest come first. */
  contenders(execution: Execution): Contender[] {
    const contenders: Contender[] = [];
    if (this.isCutShort(execution)) return contenders;
    for (const index of execution.queue) {
      const image = execution.configuration.images[index - 1];
      if (!isRunning(execution, image)) continue;
      const [{ request, clock }, enabled] = [image.sync, isReady(image)];
      if (enabled || this.competes(image))
        contenders.push({ image: index, claims: request?.claims ?? [], clock, enabled });
    }
    if (contenders.some(({ enabled }) => enabled)) return contenders;
    // An image that was parked just before UNLOCK keeps the others out, which it would not do if it went on.
    return contenders.map((each) => ({ ...each, enabled: each.claims.some(({ use }) => use === 'release') }));
  }

  /** Lets a contender go, and runs on to the next question. */
  move(execution: Execution, index: number, contenders: readonly Contender[]): void {
    this.current = execution;
    this.consumptions = [];
    const { configuration, queue, history } = execution;
    const image = configuration.images[index - 1];
    const competes = this.competes(image);
    const latest: Move = {
      previous: history.latest,
      position: movesIn(history),
      image: index,
      instruction: competes ? image.instruction : undefined,
      wasChoice: contenders.some((other) => other.enabled && other.image !== index),
    };
    const { failures, jumps, isUnparked } = history;
    const hasYielded =
      history.hasYielded || contenders.some((each) => !this.competes(configuration.images[each.image - 1]));
    execution.history = { latest, failures, jumps, isUnparked, hasYielded };
    for (let at = queue.indexOf(index); at < queue.length; at++) queue[at] = queue[at + 1] ?? index;
    if (competes) this.guarded(execution, image, () => this.complete(image));
    this.settle(execution);
  }

  /** Answers whether `execution.asked` fails, and runs on to the next question. */
  answer(execution: Execution, fails: boolean): void {
    this.current = execution;
    this.consumptions = [];
    const { configuration, history, controlStatements } = execution;
    const image = configuration.images[(execution.asked as number) - 1];
    execution.asked = undefined;
    if (fails) {
      const failure = { image: image.index, statement: controlStatements[image.index] };
      execution.history = { ...history, failures: [...history.failures, failure] };
      injectFailure(image);
      this.observerOf(image)?.began(image);
    } else {
      this.guarded(execution, image, () => this.begin(image));
    }
    this.settle(execution);
  }

  isCutShort({ terminating }: Execution): boolean {
    return terminating && !this.settings.outlastErrors;
  }

  private competes({ sync }: Image): boolean {
    return sync.request !== undefined && (sync.request.claims !== undefined || !!this.settings.everyOperationCompetes);
  }

  private canGoAlone(execution: Execution, image: Image): boolean {
    return isRunning(execution, image) && !this.competes(image) && isReady(image);
  }

  private takeTurn(execution: Execution, image: Image): number {
    const { onRule, meter, fastPath = 'hot' } = this.settings;
    let steps = 0;
    this.guarded(execution, image, () => {
      if (image.sync.request !== undefined) this.complete(image);
      if (!isRunning(execution, image)) return;
      steps = runSerially(image, timeSlice, { fastPath, onRule: onRule && ((rule): void => onRule(rule, image)) });
      if (steps < timeSlice) this.arrive(execution, image);
    });
    meter.spend(steps + 1);
    return steps;
  }

  private arrive(execution: Execution, image: Image): void {
    const instruction = nextInstruction(image) as ParallelInstruction;
    if (parallelRules[instruction.op].control) {
      const failure = { image: image.index, statement: ++execution.controlStatements[image.index] };
      if (this.settings.mayFail(failure, execution.history.failures.length))
        return void (execution.asked = image.index);
    }
    this.begin(image);
  }

  private observerOf({ configuration }: Image): Observer | undefined {
    return configuration.isRehearsal ? undefined : this.settings.observer;
  }

  private begin(image: Image): void {
    step(image);
    this.observerOf(image)?.began(image);
  }

  private complete(image: Image): void {
    const waiting = waitingOf(image);
    const rule = step(image);
    if (waiting) this.consumptions.push({ resource: waiting.resource, left: waiting.posts.length });
    this.settings.onRule?.(rule, image);
    this.observerOf(image)?.completed(image);
  }

  /** An unhandled error condition begins error termination, and any other fault halts the image. */
  private guarded(execution: Execution, image: Image, action: () => void): void {
    this.moving = image;
    try {
      action();
    } catch (error) {
      if (error instanceof ErrorCondition) {
        const { file, line, column } = error.span ?? image.instruction.span;
        const message = `${toUtf8(file)}:${line}:${column}: error termination on image ${image.index}: ${error.message}`;
        image.sync.ending = { error: true, status: undefined, message, cause: error.message };
      } else {
        this.ledger.noteHalt(error, execution, image);
        execution.halted[image.index] = true;
      }
    }
    const { ending } = image.sync;
    if (ending?.message !== undefined) this.write('stderr', image.index, `${ending.message}\n`);
    if (ending?.error) execution.terminating = true;
  }

  private report(image: Image, rule: RuleName, describe: () => Violation, other?: Instruction): void {
    this.ledger.noteBreach(this.current, image, rule, describe, other);
  }

  private write(stream: Stream, image: number, text: string): void {
    const { configuration, printed, printedDigests } = this.current as Execution;
    const { write } = this.settings;
    const writer = configuration.images[image - 1];
    writer.sync.effects++;
    this.observerOf(writer)?.wrote(writer, text);
    if (write && !configuration.isRehearsal) return write(stream, image, text);
    if (stream === 'stderr') return;
    printed[image - 1] += text;
    printedDigests[image - 1] = Hash.from(printedDigests[image - 1]).characters(text).digest;
  }
}
