// One HTML file: a matrix of features, then of cases, by target. A cell opens as a popover, so the page needs no
// script, and its security policy allows none.
import { markup, type Markup } from '../../markup.js';
import { counted } from '../../text.js';
import { describeEnding, describeOutcome } from '../compare.js';
import { groupBy } from '../../grouping.js';
import { worstOf, type CaseSummary, type ConformReport, type Result } from '../results.js';
import { style } from './html-style.js';

/** A case, with its results on each target in turn. */
interface Row {
  readonly item: CaseSummary;
  readonly index: number;
  readonly cells: readonly Result[][];
}

const label = ({ result, fault }: Result): string =>
  result === 'known-deviation'
    ? `known: ${fault}`
    : result === 'advisory'
      ? `advisory: ${fault}`
      : result === 'fail'
        ? `${fault}`
        : result;

const block = (title: string, text?: string): Markup | undefined =>
  text ? markup`<h4>${title}</h4><pre>\n${text}</pre>` : undefined;

function expectation({ verdict, outcomes }: CaseSummary, images: number): string | undefined {
  if (verdict) return `${verdict}, naming the lines marked "! <-"`;
  return outcomes?.[images]?.map(describeOutcome).join('\nor ');
}

function actuality({ actual, detail, fault, result }: Result): (Markup | undefined)[] {
  if (!actual) return [block(result === 'pass' || fault ? 'Actual' : 'Why', detail ?? 'as expected')];
  return [
    block('Repeats', fault === 'flaky' ? detail?.split('\n')[0] : undefined),
    block(`Actual: ${describeEnding(actual)}`, actual.stdout || '(no output)'),
    block('Standard error', actual.stderr),
  ];
}

function trial(item: CaseSummary, result: Result): Markup {
  const { images, bridged, reason } = result;
  return markup`<h3 class="${result.result}">${counted(images, 'image')}: ${label(result)}${bridged ? ' (bridged)' : ''}</h3>
${block('Known deviation', reason)}${block('Expected', expectation(item, images))}${actuality(result)}`;
}

function panel(item: CaseSummary, results: readonly Result[], id: string): Markup {
  const lines = item.source.trimEnd().split('\n');
  return markup`<div popover id="${id}"><button popovertarget="${id}" popovertargetaction="hide">Close</button>
<h2>${item.name} on ${results[0].target}</h2>
<div class="sides"><div><h3>Source</h3><pre class="source">${lines.map((line) => markup`<span>${line}</span>`)}</pre></div>
<div>${results.map((result) => trial(item, result))}</div></div></div>\n`;
}

const panelId = ({ index }: Row, column: number): string => `cell-${index}-${column}`;
const isFine = ({ cells }: Row): boolean =>
  cells.flat().every(({ result }) => result === 'pass' || result === 'skipped');
const rowClass = (rows: readonly Row[]): string => (rows.every(isFine) ? 'fine' : '');

function caseRow(row: Row): Markup {
  const cell = (worst: Result, column: number): Markup =>
    markup`<td class="${worst.result}"><button popovertarget="${panelId(row, column)}">${label(worst)}${worst.bridged ? ' *' : ''}</button></td>`;
  return markup`<tr class="${rowClass([row])}"><th scope="row">${row.item.name.split('/')[1]}</th>${row.cells.map(worstOf).map(cell)}</tr>\n`;
}

function tallies(rows: readonly Row[]): Markup[] {
  return rows[0].cells.map((_, column) => {
    const worst = rows.map(({ cells }) => worstOf(cells[column]));
    const tried = worst.filter(({ result }) => result !== 'skipped' && result !== 'advisory');
    const passed = tried.filter(({ result }) => result === 'pass');
    return markup`<td class="${worstOf(worst).result}">${tried.length > 0 ? `${passed.length} / ${tried.length}` : worstOf(worst).result}</td>`;
  });
}

export function htmlReport({ targets, cases, results }: ConformReport): string {
  const byCase = groupBy(results, (result) => result.case);
  const rows = cases.map((item, index): Row => {
    const own = byCase.get(item.name) ?? [];
    return { item, index, cells: targets.map(({ name }) => own.filter(({ target }) => target === name)) };
  });
  const features = [...groupBy(rows, ({ item }) => item.feature)];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Coarray conformance</title><style>${style}</style></head><body>
<h1>Coarray conformance</h1>
${targets.map(({ name, problem }) => (problem ? markup`<h3 class="problem">A trivial program fails on ${name}; suspect its set-up</h3><pre>${problem}</pre>` : undefined))}
<p>Cases that pass at every image count, of those that apply to the target. Advisories are left out.</p>
<table><thead><tr><th>Feature</th>${targets.map(({ name, version }) => markup`<th>${name}<small>${version}</small></th>`)}</tr></thead><tbody>
${features.map(([feature, group]) => markup`<tr><th scope="row"><a href="#feature-${feature}">${feature}</a></th>${tallies(group)}</tr>\n`)}
<tr class="total"><th scope="row">total</th>${tallies(rows)}</tr></tbody></table>
<h2>Cases</h2>
<p>Select a cell for its source, expected and actual output. * marks a case that coracle fc lowered.
<label><input type="checkbox" id="only"> Hide cases that pass everywhere</label></p>
<table><thead><tr><th>Case</th>${targets.map(({ name }) => markup`<th>${name}</th>`)}</tr></thead><tbody>
${features.map(
  ([feature, group]) =>
    markup`<tr class="feature ${rowClass(group)}" id="feature-${feature}"><th colspan="${targets.length + 1}">${feature}</th></tr>\n${group.map(caseRow)}`,
)}</tbody></table>
${rows.map((row) => row.cells.map((cell, column) => panel(row.item, cell, panelId(row, column))))}</body></html>\n`
    .text;
}
