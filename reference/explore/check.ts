// The search over all schedules.
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import type { CheckReport, Outcome } from '../reports.js';
import { BudgetSpent, meter, type Budget } from './budget.js';
import { Execution, type Scheduler } from './execution.js';
import { resultOf } from './findings.js';
import { outcomesOf } from './outcomes.js';
import { SearchTree } from './search-tree.js';

export interface CheckOptions {
  readonly images: number;
  readonly arguments?: readonly string[];
  /** Also try the failure of up to this many images, at each image control statement. */
  readonly failImages?: number;
  readonly budget?: Budget;
  /** Try every order of every parallel operation. Very slow; it exists to test the reduction. */
  readonly unreduced?: boolean;
  readonly onRule?: (name: string) => void;
}

/** Each execution gets a host that replays standard input, which can be read only once, and writes no file. */
function replayingHosts(host: Host): () => Host {
  const pieces: (Uint8Array | undefined)[] = [];
  return () => {
    let next = 0;
    const readInput = (): Uint8Array | undefined => {
      if (next === pieces.length) pieces.push(host.readInput());
      return pieces[next++];
    };
    return { ...host, readInput, disk: undefined };
  };
}

/** Stops at the first finding: what a faulty program does afterwards means nothing. */
export function check(program: Program, options: CheckOptions, host: Host): CheckReport {
  const { images, failImages = 0, unreduced = false, onRule } = options;
  const tree = new SearchTree(!unreduced);
  const scheduler: Scheduler = {
    chooseImage: (contenders) => tree.chooseImage(contenders),
    chooseFailure: (_, failuresSoFar) => failuresSoFar < failImages && tree.chooseFailure(),
  };
  const spend = meter(options.budget ?? {}, host);
  const nextHost = replayingHosts(host);
  const outcomes = new Map<string, Outcome>();
  let executions = 0;
  const report = (verdict: CheckReport['verdict'], rest: Partial<CheckReport>): CheckReport => ({
    version: 1,
    verdict,
    executions,
    findings: [],
    outcomes: [],
    ...rest,
  });

  try {
    do {
      executions++;
      const printed = new Array<string>(images).fill('');
      const execution = new Execution(program, {
        images,
        arguments: options.arguments ?? [],
        host: nextHost(),
        scheduler,
        outlastErrors: true,
        everyOperationCompetes: unreduced,
        spend,
        onRule: onRule && (({ name }): void => onRule(name)),
        write(stream, image, text) {
          if (stream === 'stdout') printed[image - 1] += text;
        },
      });
      const result = resultOf(execution);
      if ('finding' in result) return report(result.finding.kind, { findings: [result.finding] });
      if ('unsupported' in result) {
        const { span, message } = result.unsupported;
        return report('inconclusive', { reason: `${span.file}:${span.line}:${span.column}: unsupported: ${message}` });
      }
      if (result.conclusion === 'abandoned') continue;
      for (const outcome of outcomesOf(execution.configuration, printed))
        outcomes.set(JSON.stringify(outcome), outcome);
    } while (tree.advance());
  } catch (error) {
    if (error instanceof BudgetSpent) return report('inconclusive', { reason: error.message });
    throw error;
  }
  const sorted = [...outcomes].sort(([first], [second]) => (first < second ? -1 : 1));
  return report('clean', { outcomes: sorted.map(([, outcome]) => outcome) });
}
