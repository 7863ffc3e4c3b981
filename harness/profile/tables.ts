// A profile as text.
import { markdownTable } from 'markdown-table';
import { byStatement, totalOf, type Row, type Summary, type Totals } from './summary.js';

/** A wider matrix does not fit a terminal. */
const widestMatrix = 16;
const busiestPairs = 20;

const milliseconds = (nanoseconds: number): string => (nanoseconds / 1e6).toFixed(3);
const grouped = (count: number): string => count.toLocaleString('en-US');

const totalsHeadings = ['Calls', 'Bytes', 'Time, ms', 'Waiting, ms'];
const totalsCells = ({ calls, bytes, time, waited }: Totals): string[] => [
  grouped(calls),
  grouped(bytes),
  milliseconds(time),
  milliseconds(waited),
];

function table(title: string, rows: string[][], textColumns = 0): string {
  return `${title}\n\n${markdownTable(rows, { align: rows[0].map((_, at) => (at < textColumns ? 'l' : 'r')) })}\n`;
}

function imageTable({ images, rows }: Summary): string {
  const lines = images.map(({ image, runTime }) => {
    const totals = totalOf(rows.filter((row) => row.image === image));
    const share = `${((100 * totals.waited) / runTime).toFixed(0)}%`;
    return [`${image}`, milliseconds(runTime), ...totalsCells(totals), share];
  });
  return table('Images', [['Image', 'Ran, ms', ...totalsHeadings, 'Waiting'], ...lines]);
}

function statementTable({ rows }: Summary, perImage: boolean): string {
  const statements = byStatement(rows).sort((first, second) => totalOf(second).time - totalOf(first).time);
  const headings = ['Operation', 'Place', ...totalsHeadings];
  if (perImage) {
    const lines = statements.flat().map((row) => [row.operation, row.place, ...totalsCells(row), `${row.image}`]);
    return table('Operations', [[...headings, 'Image'], ...lines], 2);
  }
  const line = (same: Row[]): string[] => {
    const { operation, place, image, waited } = same.reduce((most, row) => (row.waited > most.waited ? row : most));
    return [operation, place, ...totalsCells(totalOf(same)), waited > 0 ? `image ${image}` : ''];
  };
  return table('Operations, summed over the images', [[...headings, 'Waits most'], ...statements.map(line)], 2);
}

function trafficTable({ traffic }: Summary): string {
  if (traffic.length <= widestMatrix) {
    const heading = ['From', ...traffic.map((_, at) => `To ${at + 1}`)];
    return table('Traffic, in bytes', [heading, ...traffic.map((sent, at) => [`${at + 1}`, ...sent.map(grouped)])]);
  }
  const pairs = traffic
    .flatMap((sent, from) => sent.flatMap((bytes, to) => (bytes > 0 ? [[from + 1, to + 1, bytes]] : [])))
    .sort((first, second) => second[2] - first[2])
    .slice(0, busiestPairs);
  const title = 'Traffic between the busiest pairs (--json gives all)';
  return table(title, [['From', 'To', 'Bytes'], ...pairs.map((pair) => pair.map(grouped))]);
}

export function describeProfile(summary: Summary, perImage: boolean): string {
  const notes = summary.images
    .filter(({ callsLeftOut }) => callsLeftOut > 0)
    .map(
      ({ image, callsLeftOut }) =>
        `Image ${image} has too many places to record: ${callsLeftOut} calls are left out.\n`,
    );
  return [imageTable(summary), statementTable(summary, perImage), trafficTable(summary), ...notes].join('\n');
}
