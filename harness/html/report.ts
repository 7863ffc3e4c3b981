// The report of one search as HTML. It says what programs/report.ts says.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { CheckReport, Coverage, Outcome } from '../../reference/reports.js';
import { markup, type Markup } from '../markup.js';
import {
  cleanVerdict,
  covered,
  describeWaived,
  effortOf,
  groupNote,
  outcomeStatus,
  placeGroups,
  placeName,
} from '../programs/wording.js';
import { counted } from '../text.js';
import { exhibitSection, type Setting } from './exhibit.js';
import type { Exhibit } from './exhibits.js';

const mostOutcomes = 30;
const mostImagesQuoted = 64;
const mostLines = 200;

export interface Checked {
  readonly images: number;
  readonly report: CheckReport;
  readonly exhibits: readonly Exhibit[];
}

export interface Headline {
  readonly tone: 'fine' | 'doubt' | 'fault';
  readonly title: string;
  readonly detail: string;
}

const signs = { fine: '✓', doubt: '!', fault: '✕' };

export const banner = ({ tone, title, detail }: Headline): Markup =>
  markup`<div class="verdict ${tone}"><b aria-hidden="true">${signs[tone]}</b><div><h2>${title}</h2><p>${detail}</p></div></div>\n`;

export function headlineOf({ report, images }: Checked): Headline {
  const { verdict, findings, endings, reason } = report;
  const effort = effortOf(report, images);
  if (verdict === 'clean') {
    const detail = cleanVerdict(report, effort).trim();
    return endings
      ? { tone: 'doubt', title: 'error termination', detail }
      : { tone: 'fine', title: 'clean', detail: detail.replace(/^clean: /, '') };
  }
  if (verdict === 'inconclusive')
    return { tone: 'doubt', title: verdict, detail: `${reason} (no finding in ${effort})` };
  const more = reason === undefined ? '' : `; there may be more findings: ${reason}`;
  return { tone: 'fault', title: verdict, detail: `${counted(findings.length, 'finding')} from ${effort}${more}` };
}

/** Errors that follow something unsupported may be its echoes, so they do not make the source invalid. */
export const refusalOf = (diagnostics: readonly Diagnostic[]): Headline =>
  diagnostics.some(({ severity }) => severity === 'unsupported')
    ? {
        tone: 'doubt',
        title: 'unsupported',
        detail: 'the reference lacks something that the program uses, so nothing was checked',
      }
    : { tone: 'fault', title: 'invalid source', detail: 'the program has errors, so nothing was checked' };

const andMore = (count: number, noun: string): Markup | undefined =>
  count > 0
    ? markup`<p class="note">… and ${counted(count, `more ${noun}`)}; <code>coracle check --json</code> lists them all</p>`
    : undefined;

function printed(stdout: readonly (readonly string[])[]): Markup {
  const printing = stdout.flatMap((lines, at) => (lines.length > 0 ? [{ lines, image: at + 1 }] : []));
  if (printing.length === 0) return markup`<p class="note">Nothing is printed.</p>`;
  const rows = printing
    .slice(0, mostImagesQuoted)
    .map(
      ({ lines, image }) =>
        markup`<dt>image ${image}</dt><dd><pre>\n${lines.slice(0, mostLines).join('\n')}</pre>${andMore(lines.length - mostLines, 'line')}</dd>`,
    );
  return markup`<dl class="printed">${rows}</dl>${andMore(printing.length - rows.length, 'image')}`;
}

function outcomeSection(outcomes: readonly Outcome[], heading: string): Markup | undefined {
  if (outcomes.length === 0) return undefined;
  const shown = outcomes
    .slice(0, mostOutcomes)
    .map(
      (outcome, at) =>
        markup`<div class="outcome"><h4>Outcome ${at + 1}: ${outcomeStatus(outcome)}</h4>${printed(outcome.stdout)}</div>\n`,
    );
  return markup`<section><h3>${heading}</h3><div class="outcomes">${shown}</div>${andMore(outcomes.length - shown.length, 'outcome')}</section>\n`;
}

function coverageSection(coverage: Coverage): Markup {
  const { states, branching, images, advice } = coverage;
  const list = (heading: string, items: readonly string[]): Markup | undefined =>
    items.length > 0 ? markup`<h4>${heading}</h4><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>` : undefined;
  const hasPrinted = images.some(({ stdout }) => stdout.length > 0);
  return markup`<section><h3>what was covered</h3>${[
    markup`<p>${states > 0 ? `${covered(coverage)}.` : 'The search came to no choice between images.'}</p>`,
    list(
      'The statements that branch most',
      branching.map((place) => `${placeName(place)}: ${counted(place.times, 'other order')}`),
    ),
    list(
      'Where the images stood',
      placeGroups(images).map((group) => `${placeName(group[0])}: ${groupNote(group)}`),
    ),
    hasPrinted ? markup`<h4>What they had printed last</h4>${printed(images.map(({ stdout }) => stdout))}` : undefined,
    list('What to try', advice),
  ]}</section>\n`;
}

export const notes = (text: string): Markup[] =>
  text.split('\n').flatMap((line) => (line === '' ? [] : [markup`<p class="note">${line}</p>`]));

/** `settingOf` is asked for each exhibit, since each has its own copy of the source to link to. */
export function reportSections(checked: Checked, settingOf: () => Setting): Markup {
  const { report, exhibits } = checked;
  const { verdict, outcomes, endings = [], coverage, waived } = report;
  const sections = (areSamples: boolean): Markup[] =>
    exhibits.filter(({ kind }) => (kind === 'sample') === areSamples).map((each) => exhibitSection(each, settingOf()));
  return markup`${[
    banner(headlineOf(checked)),
    notes(describeWaived(waived)),
    sections(false),
    andMore(endings.length - exhibits.filter(({ kind }) => kind === 'ending').length, 'ending'),
    verdict === 'inconclusive' && coverage ? coverageSection(coverage) : undefined,
    outcomeSection(outcomes, verdict === 'clean' ? 'outcomes' : 'outcomes seen so far'),
    sections(true),
  ]}`;
}
