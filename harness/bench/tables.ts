// Results as text. The tables are Markdown, so they can be pasted into a document as they are.
import { markdownTable } from 'markdown-table';
import { distinct } from '../grouping.js';
import { benchmarks, floorName } from './catalogue.js';
import type { BenchReport, Comparison, Failure, Judgement, Machine, Measurement } from './formats.js';
import { formatChange, formatRatio, formatTime, messageBytes } from './units.js';

interface Column {
  readonly heading: string;
  readonly cell: (find: (target: string) => Measurement | undefined) => string | undefined;
  readonly meanOf?: string;
}

const table = (rows: string[][]): string =>
  markdownTable(rows, { align: rows[0].map((_, column) => (column === 0 ? 'l' : 'r')) });

const describeMachine = ({ processor, cores }: Machine, load: number): string =>
  `${processor}, ${cores} cores, load ${load.toFixed(1)}`;

function sections(texts: readonly string[], failures: readonly Failure[], notes: readonly string[]): string {
  const remarks = [
    ...failures.map(({ benchmark, target, reason }) => `FAILED: ${benchmark} on ${target}: ${reason}`),
    ...notes.map((note) => `Note: ${note}`),
  ];
  const indented = remarks.map((remark) => remark.replaceAll('\n', '\n    ')).join('\n');
  return `${[...texts, indented].filter(Boolean).join('\n\n')}\n`;
}

function columnsFor(target: string, first: string): Column[] {
  const column = (heading: string, text: (own: Measurement) => string | undefined): Column => ({
    heading,
    cell(find) {
      const own = find(target);
      return own && text(own);
    },
  });
  const time = column(target, ({ nanoseconds }) => formatTime(nanoseconds));
  const speedUp = column('Speed-up', ({ speedUp, images }) => (images > 1 ? formatRatio(speedUp?.median) : undefined));
  if (target === first) {
    const rate = column('GB/s', ({ benchmark, row, nanoseconds }) =>
      benchmark === 'bandwidth' ? formatRatio(messageBytes(row) / nanoseconds.median) : undefined,
    );
    return [time, rate, speedUp];
  }
  if (target === floorName) {
    return [time, column(`${first} ÷ floor`, ({ ratio }) => ratio && formatRatio(1 / ratio.median))];
  }
  return [time, { ...column(`÷ ${first}`, ({ ratio }) => formatRatio(ratio?.median)), meanOf: target }];
}

function benchmarkTable(name: string, report: BenchReport): string {
  const own = report.measurements.filter(({ benchmark }) => benchmark === name);
  const first = name === 'reference' ? name : report.targets[0].name;
  const contenders = distinct([...report.targets.map((target) => target.name), ...own.map(({ target }) => target)]);
  const columns = contenders.flatMap((target) => columnsFor(target, first));
  const rows = distinct(own.map(({ images }) => images)).flatMap((images) => {
    const here = own.filter((measurement) => measurement.images === images);
    const timeRows = distinct(here.map(({ row }) => row)).map((row) => {
      const find = (target: string): Measurement | undefined =>
        here.find((measurement) => measurement.row === row && measurement.target === target);
      return [row, `${images}`, ...columns.map(({ cell }) => cell(find) ?? '')];
    });
    const means = report.geometricMeans.filter((mean) => mean.benchmark === name && mean.images === images);
    const meanCells = columns.map(({ meanOf }) => formatRatio(means.find(({ target }) => target === meanOf)?.ratio));
    return means.length > 0 ? [...timeRows, ['geometric mean', `${images}`, ...meanCells]] : timeRows;
  });
  const all = [['Row', 'Images', ...columns.map(({ heading }) => heading)], ...rows];
  const title = benchmarks.find((benchmark) => benchmark.name === name)?.title ?? 'The reference interpreter';
  return `${title}\n\n${table(all.map((cells) => cells.filter((_, column) => rows.some((row) => row[column]))))}`;
}

export function describeReport(report: BenchReport): string {
  const heading = [
    describeMachine(report.machine, report.load),
    ...report.targets.map(({ name, toolchain }) => `${name}: ${toolchain}`),
    `Medians of ${report.rounds} rounds, with their ${report.rounds < 6 ? 'ranges' : '95% intervals'}`,
  ].join('\n');
  const tables = distinct(report.measurements.map(({ benchmark }) => benchmark)).map((name) =>
    benchmarkTable(name, report),
  );
  return sections([heading, ...tables], report.failures, report.notes);
}

function describeVerdict({ verdict, suspected }: Judgement): string {
  if (verdict === 'slower') return 'SLOWER, twice';
  return suspected ? `${verdict} (at first ${formatChange(suspected.median)})` : verdict;
}

export function describeComparison(comparison: Comparison): string {
  const { machine, load, target, against, method, tolerance, judgements, failures, notes } = comparison;
  const how = method === 'beside' ? 'built and run beside it' : 'in like states of the machine';
  const rows = judgements.map((judgement) => {
    const { row, images, ratio, pairs } = judgement;
    const interval = ratio ? `${formatChange(ratio.low)} to ${formatChange(ratio.high)}` : '';
    return [
      row,
      `${images}`,
      ratio ? formatChange(ratio.median) : '',
      interval,
      `${pairs}`,
      describeVerdict(judgement),
    ];
  });
  const named = (wanted: Judgement['verdict']): string =>
    distinct(judgements.filter(({ verdict }) => verdict === wanted).map(({ row }) => row)).join(', ');
  const conclusion = [
    named('slower') && `Regression: ${named('slower')}`,
    named('inconclusive') && `Too noisy to judge: ${named('inconclusive')}`,
  ].filter(Boolean);
  if (conclusion.length + failures.length === 0) conclusion.push(`No regression beyond ${formatChange(1 + tolerance)}`);
  const heading = `${describeMachine(machine, load)}\n${target} against ${against}, ${how}`;
  const body = rows.length > 0 ? table([['Row', 'Images', 'Time', '99% interval', 'Pairs', 'Verdict'], ...rows]) : '';
  return sections([heading, body, conclusion.join('\n')], failures, notes);
}
