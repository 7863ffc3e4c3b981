// The search over all schedules, with random ones beside it while it lasts.
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import type { Outside } from '../library/io/outside.js';
import type { FastPath } from '../machine/fast/regions.js';
import type { CheckReport } from '../reports.js';
import { Fingerprinter } from './equality/fingerprint.js';
import { BudgetSpent, Meter, type Budget } from './execution/budget.js';
import { stopParking, type Execution } from './execution/execution.js';
import { Ledger } from './execution/findings.js';
import { Outcomes } from './execution/outcomes.js';
import { Runner } from './execution/runner.js';
import { Attempts } from './search/attempts.js';
import { coverageOf } from './search/coverage.js';
import { searchExhaustively } from './search/exhaustive.js';
import { RandomSchedules } from './search/random.js';
import { Search } from './search/systematic.js';

export interface Progress {
  readonly executions: number;
  readonly states: number;
  readonly steps: number;
  readonly findings: number;
}

export interface CheckOptions {
  readonly images: number;
  readonly arguments?: readonly string[];
  /** Also try the failure of up to this many images, at each image control statement. */
  readonly failImages?: number;
  readonly budget?: Budget;
  /** The rules that are waived everywhere. */
  readonly allow?: readonly string[];
  /** Try every order of every parallel operation, or of those that compete. Very slow; it tests the reductions. */
  readonly unreduced?: boolean | 'competing';
  /** The executions after which the search assumes that variables are orderly. Tests set it. */
  readonly exactExecutions?: number;
  /** Report the outcomes of a program that has findings too, though they may mean nothing. */
  readonly keepsOutcomes?: boolean;
  /** When the fast path is used. It changes nothing but the speed. */
  readonly fastPath?: FastPath;
  readonly onRule?: (name: string) => void;
  /** Called a few times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Work is counted in steps. A state, which is copied and hashed, counts as this many, and a random move as this many. */
const WORK_OF_STATE = 200;
const WORK_OF_MOVE = 20;
/** A search that ends sooner is not worth beginning again. */
const EXACT_EXECUTIONS = 500;
/** A search that ends sooner needs no random schedules. */
const WORK_BEFORE_RANDOM = 200_000;
/** Random schedules get as much work as the systematic search up to this much, and a tenth from then on. */
const EAGER_RANDOM_WORK = 3_000_000;
/** Once the verdict is settled, the search for more findings begins no execution after this much more work. */
const WORK_AFTER_FINDING = 10_000_000;

/** Standard input can be read only once, so its pieces are kept for the other executions. */
function replayedInput(host: Host): Outside['input'] {
  const pieces: (Uint8Array | undefined)[] = [];
  return (piece) => {
    if (piece === pieces.length) pieces.push(host.readInput());
    return pieces[piece];
  };
}

function searchBothWays(attempts: Attempts, random: RandomSchedules, meter: Meter, ledger: Ledger): void {
  let randomSteps = 0;
  let deepest = 0;
  let mostWork = Infinity;
  while (attempts.advance()) {
    const search = attempts.current;
    deepest = Math.max(deepest, search.depth);
    const work = meter.steps + attempts.states * WORK_OF_STATE - randomSteps;
    if (ledger.size > 0 || ledger.obstacle) mostWork = Math.min(mostWork, 2 * work + WORK_AFTER_FINDING);
    if (!search.isBetween) continue;
    if (work > mostWork) throw new BudgetSpent('the search was cut short, since its verdict cannot be clean', 'enough');
    const due = Math.min(work - WORK_BEFORE_RANDOM, EAGER_RANDOM_WORK + work / 10);
    if (
      randomSteps + random.moves * WORK_OF_MOVE + random.count * WORK_OF_STATE >= due ||
      search.sharedChoices === undefined
    )
      continue;
    const before = meter.steps;
    random.runOne(4 * deepest + 1000);
    randomSteps += meter.steps - before;
  }
}

export function check(program: Program, options: CheckOptions, host: Host): CheckReport {
  const { images, failImages = 0, unreduced = false, onRule, onProgress } = options;
  const ledger = new Ledger(program, options.allow);
  const outcomes = new Outcomes(ledger);
  const meter: Meter = new Meter(options.budget ?? {}, host, () =>
    onProgress?.({
      executions: attempts.executions + random.count,
      states: attempts.states,
      steps: meter.steps,
      findings: ledger.size,
    }),
  );
  const runner = new Runner(
    program,
    {
      images,
      arguments: options.arguments ?? [],
      // Each execution has its own copies of the files, and writes none.
      host: { ...host, disk: undefined },
      input: replayedInput(host),
      meter,
      fastPath: options.fastPath,
      outlastErrors: true,
      mayFail: (_, failuresSoFar) => failuresSoFar < failImages,
      everyOperationCompetes: unreduced === true,
      onRule: onRule && (({ name }): void => onRule(name)),
    },
    ledger,
  );
  const begin = (): Execution | undefined => {
    const execution = runner.start();
    if (execution) stopParking(execution);
    if (execution) runner.settle(execution);
    return execution;
  };
  const attempts = new Attempts(
    runner,
    () => new Search(runner, new Fingerprinter(program, runner.discipline), outcomes, begin),
    options.exactExecutions ?? (failImages > 0 ? Infinity : EXACT_EXECUTIONS),
  );
  const random = new RandomSchedules(runner, outcomes, begin);
  const spent = runner.listening(() =>
    meter.within(() =>
      unreduced
        ? searchExhaustively(runner, outcomes, () => attempts.current.executions++)
        : searchBothWays(attempts, random, meter, ledger),
    ),
  );

  const { findings, waived, obstacle } = ledger;
  const { endings } = outcomes;
  const span = obstacle?.span;
  const reason = span ? `${span.file}:${span.line}:${span.column}: unsupported: ${obstacle.message}` : spent?.message;
  return {
    version: 1,
    verdict: findings.at(0)?.kind ?? (reason === undefined ? 'clean' : 'inconclusive'),
    executions: Math.max(1, reason === undefined ? attempts.current.executions : attempts.executions),
    findings,
    outcomes: findings.length > 0 && !options.keepsOutcomes ? [] : outcomes.all,
    ...(reason !== undefined && {
      reason,
      coverage: coverageOf(attempts.current, random.count, runner.execution, spent?.limit, obstacle !== undefined),
    }),
    ...(endings.length > 0 && { endings }),
    ...(waived.length > 0 && { waived }),
    ...(spent?.limit === 'user' && { interrupted: true }),
  };
}
