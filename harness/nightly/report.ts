// The history as one HTML file that needs no other.
import { formatChange } from '../bench/units.js';
import { distinct } from '../grouping.js';
import { markup, type Markup } from '../markup.js';
import { counted, shortCommit } from '../text.js';
import { changeCharts, scalingCharts, timeCharts, type Chart } from './charts.js';
import type { History, NightlyRun } from './history.js';
import { describeRange, findRegressions, type Regression } from './regressions.js';

export interface ReportSources {
  /** The text of Chart.js. */
  readonly chartLibrary: string;
  /** The subjects of the commits in a range that can have changed the runtime's speed. */
  readonly commitsBetween: (from: string, to: string) => string[];
}

const chartedRuns = 120;
const listedRuns = 30;

const style = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 1240px; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.2rem; border-bottom: 1px solid #ddd }
table { border-collapse: collapse }
th, td { text-align: left; vertical-align: top; padding: .3rem 1.2rem .3rem 0; border-bottom: 1px solid #eee }
td:not(:last-child) { white-space: nowrap }
td ul { margin: 0; padding: 0; list-style: none }
summary { cursor: pointer; font-weight: 600; margin: .8rem 0 }
.passed { color: #00704a } .failed { color: #d00000; font-weight: 600 } .inconclusive { color: #9a6400 } .skipped { color: #666 }
.summary { white-space: pre-line }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); gap: 1.2rem }
.charts div { position: relative; height: 190px }
.charts.large { grid-template-columns: repeat(auto-fill, minmax(340px, 1fr)) } .charts.large div { height: 290px }
figure { margin: 0; min-width: 0 } figcaption { font-size: 13px; font-weight: 600; text-align: center }`;

// There may be hundreds of charts, so those in a closed section wait until it opens.
const drawing = `
for (const section of document.querySelectorAll('details')) {
  const draw = () => {
    if (!section.open) return;
    for (const canvas of section.querySelectorAll('canvas')) {
      if (!Chart.getChart(canvas)) new Chart(canvas, JSON.parse(canvas.dataset.chart));
    }
  };
  section.addEventListener('toggle', draw);
  draw();
}`;

const when = ({ started }: NightlyRun): string => `${started.slice(0, 10)} ${started.slice(11, 16)}`;
const commitOf = ({ commit, modified }: NightlyRun): Markup =>
  markup`<code>${shortCommit(commit)}</code>${modified ? ', modified' : ''}`;

const table = (headings: string[], rows: (string | Markup)[][]): Markup =>
  markup`<table><tr>${headings.map((heading) => markup`<th>${heading}</th>`)}</tr>
${rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</table>`;

function chartSection(title: string, charts: readonly Chart[], open: boolean, size = ''): Markup | undefined {
  if (charts.length === 0) return undefined;
  const figures = charts.map(
    (chart) => markup`<figure><figcaption>${chart.title}</figcaption><div>
<canvas role="img" aria-label="${chart.title}" data-chart="${JSON.stringify(chart.configuration)}"></canvas></div></figure>`,
  );
  return markup`<details ${open ? 'open' : ''}><summary>${title}</summary><div class="charts ${size}">${figures}</div></details>`;
}

function regressionRow(regression: Regression, { commitsBetween }: ReportSources): (string | Markup)[] {
  const { target, judgement, firstSeen, lastGood, ended } = regression;
  const commits = lastGood && firstSeen.commit ? commitsBetween(lastGood, firstSeen.commit) : [];
  return [
    `${judgement.row} on ${target}, ${counted(judgement.images, 'image')}`,
    judgement.ratio ? formatChange(judgement.ratio.median) : '',
    when(firstSeen),
    ended ? `ended ${when(ended)}` : markup`<span class="failed">open</span>`,
    markup`<code>${describeRange(regression)}</code><ul>${commits.map((commit) => markup`<li>${commit}</li>`)}</ul>`,
  ];
}

function latestRun(run: NightlyRun): Markup {
  const rows = run.parts.map(({ name, result, summary, seconds }) => [
    name,
    markup`<span class="${result}">${result}</span>`,
    `${Math.round(seconds)} s`,
    markup`<span class="summary">${summary}</span>`,
  ]);
  return markup`<p>It began at ${when(run)} UTC, on commit ${commitOf(run)}.
${run.finished ? '' : 'It was interrupted, or is still running.'}</p>${table(['Part', 'Result', 'Time', 'Summary'], rows)}`;
}

/** Times from different machines never share a chart. */
function machineSection(runs: readonly NightlyRun[], open: boolean): Markup {
  const { key, processor, cores } = runs[0].machine;
  const bench = runs.findLast((run) => run.bench)?.bench;
  const compared = distinct(runs.flatMap(({ comparisons }) => comparisons.map(({ target }) => target)));
  const timed = distinct(runs.flatMap((run) => run.bench?.targets.map(({ name }) => name) ?? []));
  return markup`<h2>${processor}, ${cores} cores <small><code>${key}</code></small></h2>
<p>Lines are medians, and bands their intervals. A red point is a confirmed regression.</p>
${compared.map((target) => chartSection(`Trend of ${target} against its baseline`, changeCharts(runs, target), open))}
${bench && chartSection('Scaling in the latest run', scalingCharts(bench), open, 'large')}
${timed.map((target) => chartSection(`Trend of the times of ${target}`, timeCharts(runs, target), false))}`;
}

function runRow(run: NightlyRun): (string | Markup)[] {
  const troubles = run.parts.filter(({ result }) => result === 'failed' || result === 'inconclusive');
  const items = troubles.map(({ name, result }) => markup`<li class="${result}">${name}: ${result}</li>`);
  if (!run.finished) items.push(markup`<li class="inconclusive">unfinished</li>`);
  const passed = run.parts.filter(({ result }) => result === 'passed').length;
  return [when(run), commitOf(run), run.machine.key, `${passed} of ${run.parts.length}`, markup`<ul>${items}</ul>`];
}

export function htmlReport({ runs, unreadable }: History, sources: ReportSources): string {
  const latest = runs.at(-1);
  const regressions = findRegressions(runs).map((regression) => regressionRow(regression, sources));
  const charted = runs.slice(-chartedRuns);
  const machines = distinct(charted.map(({ machine }) => machine.key).toReversed());
  const regressionHeadings = ['Row', 'Time', 'First seen', 'State', 'Range, and its commits to the runtime'];
  const body = markup`<h1>Coracle nightly</h1>
${unreadable.map((name) => markup`<p class="inconclusive">${name} is damaged or of a later version, and is left out.</p>`)}
<h2>Regressions</h2>
${regressions.length > 0 ? table(regressionHeadings, regressions.toReversed()) : markup`<p>None.</p>`}
<h2>The latest run</h2>
${latest ? latestRun(latest) : markup`<p>There are no runs yet.</p>`}
${machines.map((key, index) =>
  machineSection(
    charted.filter(({ machine }) => machine.key === key),
    index === 0,
  ),
)}
<h2>Runs</h2>
${table(['Began (UTC)', 'Commit', 'Machine', 'Parts passed', 'Problems'], runs.slice(-listedRuns).map(runRow).toReversed())}`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Coracle nightly</title><style>${style}</style></head>
<body>${body.text}
<script>${sources.chartLibrary}</script>
<script>${drawing}</script></body></html>
`;
}
