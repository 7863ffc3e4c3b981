// What finished executions have come to: exit statuses, output, and the beginnings of error termination.
import { decodeText } from '../../bytes.js';
import type { Place } from '../../library/faults.js';
import type { Configuration, Image } from '../../machine/state/configuration.js';
import type { Termination } from '../../machine/state/synchronisation.js';
import type { Ending, Outcome } from '../../reports.js';
import type { Execution } from './execution.js';
import type { Ledger } from './findings.js';
import { scheduleOf } from './history.js';

/** Stands for the non-zero status that a processor chooses after an error condition. */
const errorConditionStatus = 1;

function erringImages({ images }: Configuration): Image[] {
  return images.filter(({ sync }) => sync.ending?.error);
}

/** The code of the first image in error termination, else the first non-zero STOP code in image order. */
export function exitStatus(configuration: Configuration): number {
  const [erring] = erringImages(configuration);
  if (erring) return erring.sync.ending?.status ?? errorConditionStatus;
  return configuration.images.map(({ sync }) => sync.ending?.status ?? 0).find((status) => status !== 0) ?? 0;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** Gathers the distinct outcomes and endings of many executions. */
export class Outcomes {
  private readonly outcomes = new Map<string, Outcome>();
  private readonly errors = new Map<string, { ending: Ending; times: number }>();
  private executions = 0;

  constructor(private readonly ledger: Ledger) {}

  get all(): Outcome[] {
    return [...this.outcomes].sort(([first], [second]) => (first < second ? -1 : 1)).map(([, outcome]) => outcome);
  }

  get endings(): (Ending & { always: boolean })[] {
    return [...this.errors.values()].map(({ ending, times }) => ({ ...ending, always: times === this.executions }));
  }

  /** Notes an execution in which nothing more can happen. `polling` has the loops that would go round for ever. */
  conclude(execution: Execution, polling?: readonly Place[]): void {
    const { configuration, halted, terminating, printed } = execution;
    this.executions++;
    if (!terminating && halted.includes(true)) return;
    if (!terminating && configuration.images.some(({ status }) => status === 'active')) {
      return this.ledger.noteDeadlock(execution, polling);
    }
    const stdout = printed.map((text) => linesOf(decodeText(text)));
    if (!terminating) return this.add({ status: exitStatus(configuration), stdout });
    // Any image that reaches error termination may be the first to, and then only its own output is sure.
    const counted = new Set<unknown>();
    for (const { index, sync, instruction } of erringImages(configuration)) {
      const { status, cause } = sync.ending as Termination;
      const { file, line, column } = instruction.span;
      const ending = (): Ending => ({
        message: decodeText(cause),
        image: index,
        file,
        line,
        column,
        schedule: scheduleOf(execution.history),
      });
      const key = `${file}:${line}:${cause.replace(/\d+/g, '')}`;
      const error = this.errors.get(key) ?? { ending: ending(), times: 0 };
      this.errors.set(key, error);
      if (counted.size < counted.add(error).size) error.times++;
      const guaranteed = stdout.map((lines, position) => (position + 1 === index ? lines.length : 0));
      this.add(
        {
          status: status ?? errorConditionStatus,
          stdout,
          guaranteed,
          ...(status === undefined && { anyFailureStatus: true as const }),
        },
        ending,
      );
    }
  }

  /** The ending is no part of what a toolchain can show, so it does not tell two outcomes apart. */
  private add(outcome: Outcome, ending?: () => Ending): void {
    const key = JSON.stringify(outcome);
    if (!this.outcomes.has(key)) this.outcomes.set(key, ending ? { ...outcome, ending: ending() } : outcome);
  }
}
