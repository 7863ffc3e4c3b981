// Chart.js configurations, as plain data.
import { benchmarks } from '../bench/catalogue.js';
import type { BenchReport, Estimate, Measurement } from '../bench/formats.js';
import { messageBytes, timeUnit } from '../bench/units.js';
import { distinct, groupBy } from '../grouping.js';
import { counted, shortCommit } from '../text.js';
import type { NightlyRun } from './history.js';

export interface Chart {
  readonly title: string;
  readonly configuration: object;
}

interface TrendPoint {
  readonly run: NightlyRun;
  readonly value: Estimate;
  readonly alarming?: boolean;
}

/** The first six are Okabe and Ito's colours, which most colour-blind readers can tell apart. */
const colours = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#8c8c00',
  '#000000',
  '#7b4fc4',
  '#8b5a2b',
  '#5f7f8f',
  '#e0407f',
];
const alarm = '#d00000';

const axis = (text: string, more: object = {}): object => ({ title: { display: true, text }, ...more });
const dashed = (label: string, data: number[]): object => ({
  label,
  data,
  borderColor: '#999',
  borderDash: [4, 4],
  borderWidth: 1,
  pointRadius: 0,
});

function lineChart(title: string, labels: unknown[], datasets: object[], scales: object, legend: boolean): Chart {
  const options = {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', intersect: false },
    plugins: { legend: { display: legend, position: 'bottom', labels: { boxWidth: 12 } } },
    scales,
  };
  return { title, configuration: { type: 'line', data: { labels, datasets }, options } };
}

function trendChart(
  title: string,
  points: TrendPoint[],
  scale: (value: number) => number,
  y: object,
  limit?: number,
): Chart {
  const data = (part: keyof Estimate): number[] => points.map(({ value }) => Number(scale(value[part]).toPrecision(3)));
  const band = { borderWidth: 0, pointRadius: 0, backgroundColor: `${colours[0]}30` };
  const pointColours = points.map(({ alarming }) => (alarming ? alarm : colours[0]));
  const datasets = [
    {
      label: 'median',
      data: data('median'),
      borderColor: colours[0],
      borderWidth: 1.5,
      pointBackgroundColor: pointColours,
      pointBorderColor: pointColours,
      pointRadius: points.map(({ alarming }) => (alarming ? 4 : 2)),
    },
    { label: 'low', data: data('low'), ...band },
    { label: 'high', data: data('high'), fill: '-1', ...band },
    ...(limit === undefined ? [] : [dashed('tolerance', Array(points.length).fill(limit))]),
  ];
  const labels = points.map(({ run }) => [run.started.slice(5, 10), shortCommit(run.commit).slice(0, 7)]);
  return lineChart(
    title,
    labels,
    datasets,
    { x: { offset: true, ticks: { maxRotation: 0, maxTicksLimit: 4 } }, y },
    false,
  );
}

function byRow<T extends { row: string; images: number }>(points: readonly T[]): [string, T[]][] {
  return [...groupBy(points, ({ row, images }) => `${row}, ${counted(images, 'image')}`)];
}

/** The change against the baseline, night by night. */
export function changeCharts(runs: readonly NightlyRun[], target: string): Chart[] {
  const points = runs.flatMap((run) =>
    run.comparisons
      .filter((comparison) => comparison.target === target)
      .flatMap(({ judgements, tolerance }) =>
        judgements.flatMap(({ row, images, ratio, verdict }) =>
          ratio ? [{ run, row, images, tolerance, value: ratio, alarming: verdict === 'slower' }] : [],
        ),
      ),
  );
  const y = axis('change in time, %', { suggestedMin: -20, suggestedMax: 30 });
  return byRow(points).map(([title, own]) =>
    trendChart(title, own, (ratio) => (ratio - 1) * 100, y, own[own.length - 1].tolerance * 100),
  );
}

export function timeCharts(runs: readonly NightlyRun[], target: string): Chart[] {
  const points = runs.flatMap((run) =>
    (run.bench?.measurements ?? [])
      .filter((measurement) => measurement.target === target)
      .map(({ row, edition, images, nanoseconds }) => ({
        run,
        row: edition ? `${row}, edition ${edition}` : row,
        images,
        value: nanoseconds,
      })),
  );
  return byRow(points).map(([title, own]) => {
    const { name, size } = timeUnit(own[0].value.median);
    return trendChart(title, own, (time) => time / size, axis(name, { beginAtZero: true }));
  });
}

export function scalingCharts({ measurements }: BenchReport): Chart[] {
  const targets = distinct(measurements.map(({ target }) => target));
  const lines = <X>(
    own: Measurement[],
    x: (one: Measurement) => X,
    y: (one: Measurement) => number | undefined,
  ): { labels: X[]; datasets: object[] } => {
    const labels = distinct(own.map(x));
    const datasets = targets.flatMap((target, index) => {
      const points = labels.map((label) => own.find((one) => one.target === target && x(one) === label));
      const data = points.map((one) => (one && y(one)) ?? null);
      const colour = colours[index % colours.length];
      const style = { borderColor: colour, backgroundColor: colour, borderWidth: 2 };
      return data.some((value) => value !== null) ? [{ label: target, data, ...style }] : [];
    });
    return { labels, datasets };
  };
  const rowsOf = (name: string): [string, Measurement[]][] => {
    const own = measurements.filter(({ benchmark }) => benchmark === name);
    return [...groupBy(own, ({ row }) => row)];
  };
  const imagesOf = ({ images }: Measurement): number => images;
  const logarithmic = { type: 'logarithmic', ticks: { maxTicksLimit: 6, format: { maximumSignificantDigits: 2 } } };

  const speedUps = benchmarks
    .filter(({ scales }) => scales)
    .flatMap(({ name }) => rowsOf(name))
    .flatMap(([row, own]) => {
      const { labels, datasets } = lines(own, imagesOf, ({ speedUp }) => speedUp?.median);
      const scales = { x: axis('images'), y: axis('speed-up', { beginAtZero: true }) };
      const ideal = dashed('ideal', labels);
      return labels.length > 1 ? [lineChart(`${row}: speed-up`, labels, [...datasets, ideal], scales, true)] : [];
    });
  const bandwidths = ['put', 'get'].flatMap((way) => {
    const own = measurements.filter(
      (one) => one.benchmark === 'bandwidth' && one.images === 2 && one.row.startsWith(way),
    );
    const rate = ({ row, nanoseconds }: Measurement): number => messageBytes(row) / nanoseconds.median;
    const { labels, datasets } = lines(own, ({ row }) => row.split('_')[1], rate);
    const scales = { x: axis('message size'), y: axis('GB/s', logarithmic) };
    return own.length > 0 ? [lineChart(`${way}: bandwidth on 2 images`, labels, datasets, scales, true)] : [];
  });
  const times = ['start', 'primitives'].flatMap(rowsOf).flatMap(([row, own]) => {
    const { name, size } = timeUnit(own[0].nanoseconds.median);
    const { labels, datasets } = lines(own, imagesOf, ({ nanoseconds }) => nanoseconds.median / size);
    const scales = { x: axis('images'), y: axis(name, logarithmic) };
    return labels.length > 1 ? [lineChart(`${row}: time`, labels, datasets, scales, true)] : [];
  });
  return [...speedUps, ...bandwidths, ...times];
}
