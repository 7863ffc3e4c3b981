// The text that `conform` prints: each failure, then a table by feature.
import { resultKinds, type Result } from './results.js';

export function describeResult(result: Result, repeatCommand: string): string {
  const { target, images, fault, detail = '', bridged } = result;
  const title = `${result.case} on ${target}${bridged ? ' (bridged)' : ''}, -n ${images}: ${fault ?? result.result}`;
  return `${title}\n${`${detail}\nrepeat:   ${repeatCommand}`.replace(/^(?=.)/gm, '  ')}\n\n`;
}

/** Counts runs: one for each case and image count. */
export function featureTable(target: string, results: readonly Result[]): string {
  const featureOf = (result: Result): string => result.case.split('/')[0];
  const row = (label: string, group: readonly Result[]): string[] => [
    label,
    `${new Set(group.map((result) => result.case)).size}`,
    ...resultKinds.map((kind) => `${group.filter(({ result }) => result === kind).length || '-'}`),
    `${group.filter(({ bridged }) => bridged).length || '-'}`,
  ];
  const features = [...new Set(results.map(featureOf))];
  const rows = [
    [target, 'cases', ...resultKinds, 'bridged'],
    ...features.map((feature) =>
      row(
        feature,
        results.filter((result) => featureOf(result) === feature),
      ),
    ),
    row('total', results),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const table = rows.map((cells) => `${cells.map(align).join('  ')}\n`).join('');
  return `${table}A case counts once for each of its image counts.\n`;
}
