// The text that `conform` prints for a target: each failure, then a table by feature.
import { groupBy } from '../../grouping.js';
import { indented } from '../../text.js';
import { resultKinds, worstOf, type Result, type TargetSummary } from '../results.js';

export const titleOf = (result: Result): string =>
  `${result.case} on ${result.target}${result.bridged ? ' (bridged)' : ''}, -n ${result.images}`;

export function describeResult(result: Result, repeatCommand: string): string {
  const body = `${result.detail ?? ''}\nrepeat:   ${repeatCommand}`;
  return `${titleOf(result)}: ${result.fault ?? result.result}\n${indented(body)}\n\n`;
}

/** Counts runs: one for each case and image count. */
function featureTable(target: string, results: readonly Result[]): string {
  const row = (label: string, group: readonly Result[]): string[] => [
    label,
    `${new Set(group.map((result) => result.case)).size}`,
    ...resultKinds.map((kind) => `${group.filter(({ result }) => result === kind).length || '-'}`),
    `${group.filter(({ bridged }) => bridged).length || '-'}`,
  ];
  const rows = [
    [target, 'cases', ...resultKinds, 'bridged'],
    ...[...groupBy(results, (result) => result.case.split('/')[0])].map(([feature, group]) => row(feature, group)),
    row('total', results),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const table = rows.map((cells) => `${cells.map(align).join('  ')}\n`).join('');
  return `${table}A case counts once for each of its image counts.\n`;
}

export function targetText(
  { name, version }: TargetSummary,
  results: readonly Result[],
  repeatCommand: (result: Result) => string,
): string {
  const worst = [...groupBy(results, (result) => result.case).values()].map(worstOf);
  const having = (kind: Result['result']): Result[] => worst.filter(({ result }) => result === kind);
  const grouped = (kind: Result['result']): string[] =>
    [...groupBy(having(kind), ({ reason, detail }) => reason ?? detail ?? '')].map(([why, group]) => {
      const others = group.length > 1 ? ` and ${group.length - 1} more` : '';
      return `${group[0].case}${others} on ${name}: ${kind}\n${indented(why)}\n\n`;
    });
  const faults = [...groupBy(having('fail'), ({ fault }) => `${fault}`)].map(
    ([fault, { length }]) => `${length} ${fault}`,
  );
  return [
    ...grouped('known-deviation'),
    ...grouped('unsupported'),
    ...grouped('advisory'),
    ...having('fail').map((result) => describeResult(result, repeatCommand(result))),
    featureTable(name, results),
    faults.length > 0 ? `Failed cases: ${faults.join(', ')}.\n` : '',
    version && `Toolchain: ${version}.\n`,
  ].join('');
}
