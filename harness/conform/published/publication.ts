// The recorded results of every target, with the known deviations applied.
import { loadCases, type Case } from '../../suite/cases.js';
import { findTarget, listTargets } from '../../targets/index.js';
import { applyDeviations, deviationsOf, loadDeviations, type Deviation } from '../deviations.js';
import { atLevel, worstOf, type Trial } from '../results.js';
import { deviationNames } from '../subject.js';
import { currentRecord, readRecords, trialsOf, type TargetRecord } from './records.js';

export interface Cell {
  /** The worst of the case's image counts. */
  readonly trial: Trial;
  readonly trials: readonly Trial[];
  readonly repeat: number;
}

export interface Column {
  readonly target: string;
  readonly toolchain: string;
  readonly deviations: readonly Deviation[];
  /** By the case's name. A case with no current record has no cell. */
  readonly cells: ReadonlyMap<string, Cell>;
}

export interface Publication {
  readonly cases: readonly Case[];
  readonly columns: readonly Column[];
}

export function recordedDeviations(
  all: readonly Deviation[],
  target: string,
  { compilerMajor }: TargetRecord,
): Deviation[] {
  return deviationsOf(all, target === 'reference' ? [target] : deviationNames(findTarget(target)), compilerMajor);
}

export function loadPublication(suite: string): Publication {
  const cases = loadCases(suite);
  const all = loadDeviations([suite]);
  const columns = [...readRecords(suite)].map(([target, record]): Column => {
    const deviations = recordedDeviations(all, target, record);
    const toolchain = target === 'reference' ? undefined : findTarget(target);
    const cells = new Map<string, Cell>();
    for (const item of cases) {
      const recorded = currentRecord(record, item);
      if (!recorded) continue;
      const levelled = trialsOf(recorded).map((trial) =>
        toolchain ? atLevel(item.level, toolchain.exactStatus, trial) : trial,
      );
      const trials = applyDeviations(deviations, item.name, levelled);
      cells.set(item.name, { trial: worstOf(trials), trials, repeat: recorded.repeat });
    }
    return { target, toolchain: record.toolchain, deviations, cells };
  });
  const order = ['reference', ...listTargets().map(({ name }) => name)];
  const rank = ({ target }: Column): number => order.indexOf(target.split('@')[0]);
  columns.sort((first, second) => rank(first) - rank(second) || (first.target < second.target ? -1 : 1));
  return { cases, columns };
}
