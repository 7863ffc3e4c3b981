// One schedule: a recorded one, a seeded one, or else each image in turn.
import type { Program } from '../core/program.js';
import type { Diagnostic, Span } from '../diagnostics.js';
import type { Host } from '../host.js';
import type { Place } from '../library/faults.js';
import type { FastPath } from '../machine/fast/regions.js';
import type { Stream } from '../library/io/outside.js';
import type { Finding, Waived } from '../reports.js';
import { Fingerprinter } from './equality/fingerprint.js';
import { Meter, type Budget } from './execution/budget.js';
import { copyExecution, stopParking, type Execution } from './execution/execution.js';
import { Ledger } from './execution/findings.js';
import { movesIn } from './execution/history.js';
import type { Observer } from './execution/observer.js';
import { exitStatus, Outcomes } from './execution/outcomes.js';
import { Runner } from './execution/runner.js';
import type { Jump, Schedule } from './execution/schedule.js';
import { Search } from './search/systematic.js';
import { TimeOuts } from './search/time-outs.js';

export interface RunOptions {
  readonly images: number;
  /** When the fast path is used. It changes nothing but the speed. */
  readonly fastPath?: FastPath;
  readonly arguments?: readonly string[];
  readonly seed?: number;
  readonly schedule?: Schedule;
  /** The rules that are waived everywhere. */
  readonly allow?: readonly string[];
  /** Among several images, given whole lines, so that one image's line is never split by another's; or a prompt. */
  readonly write: (stream: Stream, image: number, text: string) => void;
  readonly trace?: (image: number, rule: string, clause: string, span: Span) => void;
  readonly observer?: Observer;
  /** Without it there is no limit. The status of a run that it cuts short means nothing. */
  readonly budget?: Budget;
}

export interface RunResult {
  /** The program's exit status; 1 after a finding, and 3 after something unsupported. */
  readonly status: number;
  readonly findings: readonly Finding[];
  readonly waived?: readonly Waived[];
  readonly unsupported?: Diagnostic;
  /** The user ended the run. */
  readonly interrupted?: true;
  /** Set when the schedule names an image that cannot go, so it belongs to another program or image count. */
  readonly scheduleDoesNotFit?: true;
}

/** A faulty program may never end, so a run goes only so far past a finding. A replay may have further to go. */
const AFTER_FINDING: Budget = { steps: 50_000_000, seconds: 5 };
const AFTER_FINDING_IN_REPLAY: Budget = { seconds: 60 };
/** Images that take strict turns can get in each other's way for ever, so after this many moves chance decides. */
const MOVES_IN_TURN = 100_000;
const FIRST_LOOK_AHEAD = 256;

/** A Weyl sequence through a multiplicative hash: small, and the same on every platform. */
function seededChoice(seed: number): (options: number) => number {
  let state = seed | 0;
  return (options) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return ((mixed ^ (mixed >>> 13)) >>> 0) % options;
  };
}

class Run {
  fits = true;
  private readonly pick: (options: number) => number;
  private readonly fingerprinter: Fingerprinter;
  private readonly jumps: Jump[];
  private replayed = 0;
  private nextLook: number;

  constructor(
    private readonly runner: Runner,
    private readonly options: RunOptions,
  ) {
    this.pick = seededChoice(options.seed ?? 0);
    this.fingerprinter = new Fingerprinter(runner.program);
    this.jumps = options.schedule?.jumps?.toReversed() ?? [];
    this.nextLook = FIRST_LOOK_AHEAD;
  }

  private get isReplaying(): boolean {
    return this.replayed < (this.options.schedule?.choices.length ?? 0) || this.jumps.length > 0;
  }

  follow(execution: Execution): void {
    const { runner } = this;
    const version = this.options.schedule?.version ?? 1;
    this.options.observer?.started(execution.configuration.images);
    if (version === 2) stopParking(execution);
    runner.yields = version === 2 || !this.isReplaying;
    for (runner.settle(execution); !runner.ledger.obstacle;) {
      if (execution.asked !== undefined) {
        runner.answer(execution, true);
        continue;
      }
      const moves = movesIn(execution.history);
      while (this.jumps.at(-1)?.position === moves && this.fits) {
        this.fits = new TimeOuts(runner, this.fingerprinter).jump(execution, this.jumps.pop() as Jump);
      }
      const contenders = runner.contenders(execution);
      const possible = contenders.filter(({ enabled }) => enabled).map(({ image }) => image);
      if (possible.length === 0) return new Outcomes(runner.ledger).conclude(execution);
      if (!this.isReplaying && moves >= this.nextLook && this.isStuck(execution)) return;
      const chosen = this.choose(possible, moves);
      this.fits &&= chosen !== undefined;
      if (chosen === undefined || !this.fits) return;
      runner.yields ||= !this.isReplaying;
      runner.move(execution, chosen, contenders);
    }
  }

  private choose(possible: readonly number[], moves: number): number | undefined {
    if (possible.length < 2) return possible[0];
    const recorded = this.options.schedule?.choices[this.replayed++];
    if (recorded !== undefined) return possible.find((image) => image === recorded);
    return possible[this.options.seed === undefined && moves < MOVES_IN_TURN ? 0 : this.pick(possible.length)];
  }

  /** Searches ahead on a copy, for a little while. If every way only goes round in circles, notes the deadlock. */
  private isStuck(execution: Execution): boolean {
    const { runner } = this;
    const { ledger } = runner;
    const mostStates = this.nextLook;
    this.nextLook = 2 * movesIn(execution.history);
    let polling: readonly Place[] | undefined;
    let hasEnded = false;
    const begin = (): Execution => {
      const copy = copyExecution(execution);
      copy.configuration.isRehearsal = true;
      stopParking(copy);
      return copy;
    };
    const conclude = ({ configuration, halted }: Execution, places?: readonly Place[]): void => {
      const isChanged = configuration.images.some(
        (image, at) => image.sync.ending !== execution.configuration.images[at].sync.ending,
      );
      hasEnded ||= places === undefined || isChanged || String(halted) !== String(execution.halted);
      polling = places;
    };
    runner.ledger = new Ledger(runner.program);
    const search = new Search(runner, this.fingerprinter, { conclude }, begin);
    let goesOn = true;
    try {
      while (goesOn && !hasEnded && search.states < mostStates / 8 + 32) goesOn = search.advance();
    } finally {
      runner.ledger = ledger;
    }
    if (goesOn || hasEnded) return false;
    new Outcomes(ledger).conclude(execution, polling);
    return true;
  }
}

export function run(program: Program, options: RunOptions, host: Host): RunResult {
  const { images, trace, schedule, observer } = options;
  const unfinished = { stdout: new Array<string>(images).fill(''), stderr: new Array<string>(images).fill('') };
  const meter = new Meter({ seconds: Infinity, megabytes: Infinity, ...options.budget }, host);
  const ledger = new Ledger(program, options.allow, (finding, places) => {
    meter.allowOnly(schedule ? AFTER_FINDING_IN_REPLAY : AFTER_FINDING);
    observer?.found(finding, places);
  });
  const runner = new Runner(
    program,
    {
      images,
      arguments: options.arguments ?? [],
      host,
      meter,
      observer,
      fastPath: options.fastPath,
      input() {
        // Image 1 alone has input, and its prompt must show before it waits.
        if (unfinished.stdout[0] !== '') options.write('stdout', 1, unfinished.stdout[0]);
        unfinished.stdout[0] = '';
        return host.readInput();
      },
      write(stream, image, text) {
        const pending = unfinished[stream][image - 1] + text;
        const end = images === 1 ? pending.length : pending.lastIndexOf('\n') + 1;
        unfinished[stream][image - 1] = pending.slice(end);
        if (end > 0) options.write(stream, image, pending.slice(0, end));
      },
      // The search lets the others go on, so a replay must too.
      outlastErrors: schedule !== undefined,
      mayFail: ({ image, statement }) =>
        schedule?.failures.some((failure) => failure.image === image && failure.statement === statement) ?? false,
      onRule:
        trace &&
        (({ name, clause }, image): void => {
          if (!image.configuration.isRehearsal) trace(image.index, name, clause, image.instruction.span);
        }),
    },
    ledger,
  );
  const follower = new Run(runner, options);
  let execution: Execution | undefined;
  const spent = runner.listening(() => meter.within(() => (execution = runner.start()) && follower.follow(execution)));
  for (const stream of ['stdout', 'stderr'] as const) {
    unfinished[stream].forEach((text, position) => text && options.write(stream, position + 1, `${text}\n`));
  }
  if (!follower.fits) return { status: 2, findings: [], scheduleDoesNotFit: true };
  const { findings, waived, obstacle } = ledger;
  const ended = obstacle || !execution ? 3 : exitStatus(execution.configuration);
  return {
    status: findings.length > 0 ? 1 : ended,
    findings,
    ...(waived.length > 0 && { waived }),
    ...(obstacle && { unsupported: obstacle }),
    ...(spent?.limit === 'user' && { interrupted: true }),
  };
}
